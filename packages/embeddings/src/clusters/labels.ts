// Runs in the worker process only.
import { isFunctionWord } from '../text/function-words.ts'

/** The texts of each group. */
export type LabelInput = string[][]

const TERMS_PER_LABEL = 5

/** They turn up in talk of any subject. */
const SMALL_TALK = new Set(
  `not no yes all both more most much many few less other others another same own only even still
  really quite rather well good better best bad new one two first last now always never often ever
  get gets got getting make makes made making use uses used using like know think want need see
  seem seems say said way ways thing things something anything anyone someone everyone lot bit
  out up down off over under after before between through during without around again back
  go goes going come take try tried trying find found look looking let thanks thank please hello
  question answer however though although maybe probably actually usually etc else sure`.split(
    /\s+/,
  ),
)

const segmenter = new Intl.Segmenter(undefined, { granularity: 'word' })

function wordsIn(text: string): Set<string> {
  const runs = text.replace(/https?:\S+|@\S+/g, ' ').match(/\p{L}[\p{L}\p{M}\p{N}'’]*/gu) ?? []
  const words = runs
    .flatMap((run) =>
      /^[ -\u04ff’]+$/.test(run) ? run : Array.from(segmenter.segment(run), (part) => part.segment),
    )
    .map((word) => word.toLowerCase().replace(/['’]s?$/, ''))
  return new Set(words.filter((w) => w.length > 1 && !isFunctionWord(w) && !SMALL_TALK.has(w)))
}

function countInto(counts: Map<string, number>, words: Iterable<string>): void {
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1)
}

/** `brew`, `brews` and `brewing` would say one thing three times. */
function areAlike(a: string, b: string): boolean {
  const [shorter, longer] = a.length < b.length ? [a, b] : [b, a]
  const stem = shorter.replace(/(?<=.{4})(?:ing|ed|es|[eys])$/, '')
  return longer === `${shorter}s` || (stem.length > 3 && longer.startsWith(stem))
}

/**
 * c-TF-IDF: a word scores by how often it is in a group, and how seldom in the rest. It counts once
 * for each text, so that no single long text names a group.
 */
export function labelGroups(groups: LabelInput): string[][] {
  const overall = new Map<string, number>()
  const counted = groups.map((texts) => {
    const counts = new Map<string, number>()
    for (const words of texts.map(wordsIn)) {
      countInto(counts, words)
      countInto(overall, words)
    }
    return counts
  })
  // Group sizes in texts stand where the usual formula has words, to match the counting.
  const averageSize = groups.flat().length / groups.length
  return counted.map((counts) => {
    const score = ([word, count]: [string, number]): number =>
      count * Math.log(1 + averageSize / (overall.get(word) ?? 1))
    const terms: string[] = []
    for (const [word] of [...counts].sort((a, b) => score(b) - score(a))) {
      if (terms.some((term) => areAlike(term, word))) continue
      if (terms.push(word) === TERMS_PER_LABEL) break
    }
    return terms
  })
}
