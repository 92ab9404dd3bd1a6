import type { Embedder } from '../models/embedder.ts'
import type { Task } from '../models/profiles.ts'

/** The best places to end a chunk come first. */
const BREAKS = [/^.*\n/su, /^.*(?:[.!?]\s|[。！？])/su, /^.*\s/su]

/** Bytes stand in for tokens: a character of Chinese costs a model what several of English do. */
function fitting(text: string, maxBytes: number): string {
  return text.slice(0, new TextEncoder().encodeInto(text, new Uint8Array(maxBytes)).read)
}

/** Cuts a text at lines, sentences or words, into at least one piece. Nothing but space is lost. */
export function chunkText(text: string, maxLength: number): string[] {
  const chunks: string[] = []
  let rest = text.trim()
  do {
    let chunk = fitting(rest, maxLength)
    if (chunk.length < rest.length) {
      const heads = BREAKS.map((pattern) => pattern.exec(chunk)?.[0] ?? '')
      chunk = heads.find((head) => head.length > chunk.length / 2) ?? chunk
    }
    chunks.push(chunk.trimEnd())
    rest = rest.slice(chunk.length).trimStart()
  } while (rest)
  return chunks
}

/** For each text, however long, a vector for each of its chunks. `meanOf` makes them one. */
export async function embedInChunks(
  embedder: Embedder,
  texts: readonly string[],
  task: Task,
  options: { background?: boolean } = {},
): Promise<Float32Array[][]> {
  const chunked = texts.map((text) => chunkText(text, embedder.profile.chunkLength))
  const vectors = await embedder.embed(chunked.flat(), task, options)
  return chunked.map(({ length }) => vectors.splice(0, length))
}
