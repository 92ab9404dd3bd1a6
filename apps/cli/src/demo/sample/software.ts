import type { SampleTopic } from './types.ts'

export const SOFTWARE: SampleTopic[] = [
  {
    board: 'programming',
    by: 'bob',
    title: 'Why is page 5,000 of my list so much slower than page 1?',
    hoursAgo: 412.4,
    tags: ['sqlite', 'performance'],
    up: ['alice', 'deepa', 'carol'],
    text: `The first page is instant, and each later one is a little slower. There is an index on \`created_at\`, and the query plan says that it is used.

\`\`\`sql
SELECT id, title FROM notes
ORDER BY created_at DESC
LIMIT 20 OFFSET 99980;
\`\`\`

Readers also say that they sometimes see a note twice. One bug or two?`,
    replies: [
      {
        by: 'alice',
        hoursLater: 1.3,
        solves: true,
        up: ['bob', 'deepa', 'olive', 'mod', 'carol'],
        text: `One. \`OFFSET\` does not jump: it walks past 99,980 entries and throws them away. And when a note is added between two clicks, everything moves down a place, so the last row of one page opens the next.

Ask for what comes after the last row that you showed:

\`\`\`sql
SELECT id, title, created_at FROM notes
WHERE (created_at, id) < (:last_created_at, :last_id)
ORDER BY created_at DESC, id DESC
LIMIT 20;
\`\`\`

With an index on \`(created_at, id)\`, every page costs the same.`,
        replies: [
          {
            by: 'bob',
            hoursLater: 0.8,
            text: 'That cured both. Why is `id` in there?',
            replies: [
              {
                by: 'alice',
                hoursLater: 0.4,
                up: ['bob', 'deepa'],
                text: 'It breaks ties. If two notes share a timestamp and the page ends between them, the second would never be shown.',
              },
            ],
          },
        ],
      },
      { by: 'deepa', hoursLater: 0.5, down: ['alice'], text: 'Could you cache the later pages?' },
    ],
  },
  {
    board: 'programming',
    by: 'carol',
    title: 'Three ways to count the characters in a string, and three answers',
    hoursAgo: 171.2,
    tags: ['unicode', 'javascript'],
    up: ['alice', 'bob', 'deepa', 'olive', 'mod'],
    text: `Our form said "20 characters at most" and refused a name of twelve. So I measured:

| Text | UTF-8 bytes | \`.length\` | Graphemes |
|---|--:|--:|--:|
| cafe | 4 | 4 | 4 |
| café | 5 | 4 | 4 |
| 中文 | 6 | 2 | 2 |
| 👍🏽 | 8 | 4 | 1 |

Only the last column is what a person would count:

\`\`\`js
const segmenter = new Intl.Segmenter()
const count = (text) => [...segmenter.segment(text)].length
\`\`\``,
    replies: [
      {
        by: 'deepa',
        hoursLater: 2.2,
        up: ['carol', 'alice', 'mod'],
        text: 'Keep a byte limit too. One grapheme can carry any number of combining marks, so "20 graphemes" alone lets in a megabyte.',
        replies: [
          {
            by: 'olive',
            hoursLater: 6.5,
            up: ['deepa'],
            text: 'That is why lexicons have both `maxGraphemes` and `maxLength`: one for people, one for disks.',
          },
        ],
      },
      {
        by: 'alice',
        hoursLater: 9.7,
        up: ['carol'],
        text: 'There is a second café, too: an `e` followed by a combining accent. It looks the same, has a `.length` of 5, and is not `===` to the first. Call `.normalize()` before you compare.',
      },
    ],
  },
  {
    board: 'programming',
    by: 'deepa',
    title: 'Let git find the commit that broke it',
    hoursAgo: 3.4,
    tags: ['git', 'debugging'],
    up: ['bob', 'alice'],
    text: `A test passed in the last release and failed today, 600 commits later. I went to make tea:

\`\`\`bash
git bisect start HEAD v2.3.0
git bisect run npm test -- export.test.js
git bisect reset
\`\`\`

Each run halves the range, so 600 commits take ten runs. The culprit was mine, and its message was "tidy up".`,
    replies: [
      {
        by: 'alice',
        hoursLater: 1.1,
        up: ['deepa'],
        text: 'If some commits do not build, have your script `exit 125` for them. Bisect then skips those instead of blaming them.',
      },
    ],
  },
  {
    board: 'at-protocol',
    by: 'alice',
    title: 'The repository specification is shorter than you fear',
    url: 'https://atproto.com/specs/repository',
    hoursAgo: 268.9,
    tags: ['atproto', 'reading'],
    up: ['deepa', 'olive', 'bob'],
    text: 'The idea that made it click for me: your records sit in a tree whose root you sign. So a copy can be checked by anyone, whoever handed it over.',
    replies: [
      {
        by: 'bob',
        hoursLater: 3.6,
        text: 'So it is git for posts?',
        replies: [
          {
            by: 'alice',
            hoursLater: 0.6,
            up: ['bob', 'carol', 'deepa'],
            text: 'Close, but without the history. A repository is only its present state, so a deleted record is really gone from it. Copies that others took are another matter.',
          },
        ],
      },
    ],
  },
  {
    board: 'at-protocol',
    by: 'deepa',
    title: 'If I change my handle, do I lose my posts?',
    hoursAgo: 97.5,
    tags: ['atproto', 'identity'],
    up: ['carol', 'bob'],
    text: 'I have bought a domain and would like it to be my handle. What breaks?',
    replies: [
      {
        by: 'olive',
        hoursLater: 1.9,
        solves: true,
        up: ['deepa', 'alice', 'carol'],
        text: `Nothing here. Your posts and your role belong to your DID, which never changes. The handle is only a name that points at it. Add one DNS record, then change the handle at your PDS:

\`\`\`
_atproto.example.com.  TXT  "did=did:plc:your-did-here"
\`\`\`

Links that spell out your old handle do stop working, so link by DID where it matters.`,
        replies: [
          {
            by: 'mod',
            hoursLater: 2.8,
            up: ['olive', 'bob'],
            text: 'Bans follow the DID as well, before anyone gets ideas.',
          },
        ],
      },
    ],
  },
]
