// The floor for pages: node:http sending ready-made bytes. Arguments: a port, and a file of pages.
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'

const [port, file = ''] = process.argv.slice(2)
const saved: [path: string, base64: string][] = JSON.parse(readFileSync(file, 'utf8'))
const pages = new Map(saved.map(([path, base64]) => [path, Buffer.from(base64, 'base64')]))

createServer((request, response) => {
  response.setHeader('content-type', 'text/html')
  response.end(pages.get(request.url ?? ''))
}).listen(Number(port), '127.0.0.1')
