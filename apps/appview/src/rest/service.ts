import * as v from 'valibot'
import { Content } from '../http/endpoint.ts'
import { SERVICE_ID, serviceDid } from '../http/service-did.ts'
import { type Route, read } from './route.ts'
import { integer } from './schemas.ts'

const Health = v.object({
  ok: v.boolean(),
  stream: v.object({ connected: v.boolean(), lagSeconds: v.number() }),
  embeddings: v.object({
    state: v.picklist(['ready', 'loading', 'off', 'unavailable']),
    pending: integer,
  }),
})

export const serviceRoutes: Route[] = [
  read(
    {
      tag: 'Service',
      path: '/healthz',
      summary: 'How the server is doing',
      description: '`ok` is false while the database cannot be written.',
      input: {},
      output: Health,
    },
    ({ forum }) => {
      const { connected, lagSeconds, paused } = forum.service.status()
      const { state, pending } = forum.embeddings.status()
      const health: v.InferOutput<typeof Health> = {
        ok: !paused,
        stream: { connected, lagSeconds },
        embeddings: { state, pending },
      }
      return Content.json(health, { 'cache-control': 'no-store' })
    },
  ),
  read(
    {
      tag: 'Service',
      path: '/.well-known/did.json',
      summary: "The site's DID document, which lets a PDS proxy to it",
      input: {},
      output: v.object({
        '@context': v.array(v.string()),
        id: v.string(),
        service: v.array(
          v.object({ id: v.string(), type: v.string(), serviceEndpoint: v.string() }),
        ),
      }),
    },
    ({ forum }) => ({
      '@context': ['https://www.w3.org/ns/did/v1'],
      id: serviceDid(forum),
      service: [{ id: SERVICE_ID, type: 'AtbbAppView', serviceEndpoint: forum.publicUrl }],
    }),
  ),
]
