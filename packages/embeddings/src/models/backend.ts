export type Urgency = 'query' | 'usual' | 'background'

/** The model works, but would not take one of the texts. */
export class RefusedTextError extends Error {}

/** Whatever runs a model. */
export interface Backend {
  /** A vector for each text, of any length. */
  run(texts: string[], urgency: Urgency): Promise<Float32Array[]>
  pid?(): number | undefined
  close(): void
}
