import type { Random } from '@atbb/forum/testing'

const COMMON =
  'the to and a of it I is in that you for with this on be have but not can are if as was my or so at just what would an from one some when like there do get all use more about will time also then how out any they which up'.split(
    ' ',
  )
const ONSETS = 'b br c ch d dr f fl g gr h j k l m n p pl r s sh st t tr v w'.split(' ')
const RHYMES = 'a e i o u ack an ar at ell en er est ick ill in ing ock on or ound ul um'.split(' ')
const VOCABULARY = 50_000

/** The word of a rank in a made-up language whose commonest words are English. */
export function wordOfRank(rank: number): string {
  let word = COMMON[rank]
  if (word) return word
  word = ''
  for (let rest = rank; rest > 0; rest = Math.floor(rest / (ONSETS.length * RHYMES.length))) {
    word += `${ONSETS[rest % ONSETS.length]}${RHYMES[Math.floor(rest / ONSETS.length) % RHYMES.length]}`
  }
  return word
}

/** From 0 to `count - 1`, the low numbers far the likeliest, as words, members and tags are used. */
export function skewed(random: Random, count: number): number {
  return Math.floor((count + 1) ** random.fraction()) - 1
}

export function words(random: Random, count: number): string {
  return Array.from({ length: count }, () => wordOfRank(skewed(random, VOCABULARY))).join(' ')
}

function sentence(random: Random): string {
  const text = words(random, 5 + random.int(14))
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}.`
}

function block(random: Random): string {
  const kind = random.int(40)
  if (kind === 0)
    return `\`\`\`js\nconst ${wordOfRank(90 + random.int(99))} = await read(${random.int(99)})\n\`\`\``
  if (kind === 1) return `- ${words(random, 5)}\n- ${words(random, 6)}\n- ${words(random, 4)}`
  if (kind < 4) return `> ${sentence(random)}`
  if (kind < 7)
    return `${sentence(random)} [${words(random, 2)}](https://example.com/${random.int(1e6)})`
  if (kind < 10) return `${sentence(random)} **${words(random, 2)}** ${sentence(random)}`
  return Array.from({ length: 1 + random.int(4) }, () => sentence(random)).join(' ')
}

/** Markdown of about 55 words on average. */
export function postText(random: Random): string {
  return Array.from({ length: 1 + skewed(random, 5) }, () => block(random)).join('\n\n')
}
