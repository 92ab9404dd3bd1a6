import type { SampleTopic } from './types.ts'

export const COMMUNITY: SampleTopic[] = [
  {
    board: 'general',
    by: 'olive',
    title: 'Welcome to The Commons: start here',
    hoursAgo: 790.3,
    tags: ['welcome'],
    pinned: true,
    up: ['mod', 'alice', 'bob', 'carol'],
    text: `This is a **sample forum**. Its six members and all that they say are made up, but the machinery is real: every post is a record in its author's own repository, on a PDS that runs on your machine.

## Things to try

1. Sign in as \`alice.test\` with the password \`alice-password\`.
2. Reply to this topic, and vote on something.
3. Sign in as \`mod.test\` (\`mod-password\`) to pin, lock or hide, or as \`olive.test\` (\`olive-password\`) to arrange the boards.
4. Stop the demo, delete \`atbb.db\` from its folder, and start it again. Your reply is still here.

Nothing that you write leaves this computer.`,
    replies: [
      {
        by: 'bob',
        hoursLater: 2.4,
        up: ['carol'],
        text: 'Step 4 sounds like a dare. What is *not* still here afterwards?',
        replies: [
          {
            by: 'olive',
            hoursLater: 0.7,
            up: ['bob', 'alice', 'deepa'],
            text: 'Only the private things, such as your sign-in and what you have read. Posts, votes, boards, roles and moderation are all read back from the repositories.',
          },
        ],
      },
    ],
  },
  {
    board: 'announcements',
    by: 'mod',
    title: 'How we moderate, in four lines',
    hoursAgo: 741.8,
    tags: ['moderation'],
    up: ['olive', 'carol', 'deepa'],
    text: `- Argue with the post, not with the person.
- Vote down what does not help, not what you disagree with.
- We can hide a post from this forum. We cannot delete it: it is in your repository, not ours.
- Every decision of ours is a public record, reason included.`,
    replies: [
      {
        by: 'carol',
        hoursLater: 5.1,
        up: ['alice'],
        text: 'Does the last line mean that votes are public too?',
        replies: [
          {
            by: 'mod',
            hoursLater: 1.2,
            up: ['carol', 'bob'],
            text: 'Yes. A vote is a record like any other, and anyone can read a repository. Vote as if your name were on it, because it is.',
          },
        ],
      },
    ],
  },
  {
    board: 'general',
    by: 'carol',
    title: 'What small habit has saved you the most time?',
    hoursAgo: 29.6,
    tags: ['habits', 'discussion'],
    up: ['alice', 'bob', 'deepa', 'mod'],
    text: `Mine: I stop work in the middle of something easy, and leave a note that says what comes next. The next morning starts with five minutes of obvious typing instead of half an hour of wondering where I was.

What is yours? The duller the better.`,
    replies: [
      {
        by: 'deepa',
        hoursLater: 0.9,
        up: ['carol', 'alice', 'olive', 'bob'],
        text: 'I write the question out in full before I ask anyone: what I expected, what happened, what I tried. About half are never sent, because the answer turns up under "what I tried".',
        replies: [
          {
            by: 'alice',
            hoursLater: 1.6,
            up: ['deepa', 'mod'],
            text: 'Post those anyway, with the answer. The next person with that problem is usually you, a year later.',
            replies: [
              {
                by: 'deepa',
                hoursLater: 3.2,
                up: ['alice'],
                text: 'I once found my exact error in a search, with the single reply "never mind, fixed it". I was furious until I saw who had written it.',
              },
            ],
          },
        ],
      },
      {
        by: 'bob',
        hoursLater: 4.3,
        up: ['olive', 'carol'],
        text: 'I photograph anything before I take it apart, and again after each screw. The screws go in an egg box, in order.',
      },
      {
        by: 'mod',
        hoursLater: 26.5,
        up: ['deepa'],
        text: 'Dates at the front of file names, year first. `2025-03-09 boiler service.pdf` sorts itself, and nothing is ever called `final-2` again.',
      },
    ],
  },
]
