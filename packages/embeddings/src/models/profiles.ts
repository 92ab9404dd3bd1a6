/** What a vector is for. Some models are told, by a prompt before the text. */
export type Task = 'query' | 'document' | 'clustering'

export interface ModelProfile {
  /** Unknown until a model without a profile has answered. */
  dimensions?: number
  /** It was trained so that a vector's first dimensions can stand for the whole. */
  matryoshka: boolean
  prompts: Record<Task, string>
  /** The most that is embedded as one chunk, in characters of English. */
  chunkLength: number
  /** Texts with a lower cosine than this have nothing to do with each other. */
  minSimilarity: number
}

export const DEFAULT_MODEL = 'Xenova/all-MiniLM-L6-v2'

const PLAIN: ModelProfile = {
  matryoshka: false,
  prompts: { query: '', document: '', clustering: '' },
  chunkLength: 1000,
  minSimilarity: 0.25,
}

const PROFILES: [RegExp, ModelProfile][] = [
  [/all-minilm/i, { ...PLAIN, dimensions: 384 }],
  [
    /embedding-?gemma/i,
    {
      ...PLAIN,
      dimensions: 768,
      matryoshka: true,
      prompts: {
        query: 'task: search result | query: ',
        document: 'title: none | text: ',
        clustering: 'task: clustering | query: ',
      },
      chunkLength: 2000,
    },
  ],
]

/** Goes by the name, so that it also knows a model in a folder or behind an endpoint. */
export function profileOf(model: string): ModelProfile {
  return PROFILES.find(([name]) => name.test(model))?.[1] ?? PLAIN
}
