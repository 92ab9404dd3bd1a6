import * as v from 'valibot'
import { Content } from '../http/endpoint.ts'
import { type Route, read } from '../rest/route.ts'

const PAGE_POLICY = "default-src 'none'; style-src 'self'; base-uri 'none'; frame-ancestors 'none'"

// Each is loaded and built when it is first asked for.
export const referenceRoutes: Route[] = [
  read(
    {
      tag: 'Service',
      path: '/api/openapi.json',
      summary: 'This reference, as an OpenAPI document',
      costly: true,
      input: {},
      output: v.record(v.string(), v.unknown()),
    },
    async ({ forum }) => Content.json((await import('./openapi.ts')).openApiDocument(forum)),
  ),
  read(
    {
      tag: 'Service',
      path: '/api/docs',
      summary: 'This reference, as a page',
      costly: true,
      input: {},
      contentType: 'text/html',
      output: v.string(),
    },
    async ({ forum }) => {
      const page = await (await import('./page.ts')).referencePage(forum)
      return new Content('text/html; charset=utf-8', page, {
        'content-security-policy': PAGE_POLICY,
      })
    },
  ),
  read(
    {
      tag: 'Service',
      path: '/api/docs.css',
      summary: "The page's stylesheet",
      input: {},
      contentType: 'text/css',
      output: v.string(),
    },
    async () => new Content('text/css; charset=utf-8', (await import('./style.ts')).STYLE),
  ),
]
