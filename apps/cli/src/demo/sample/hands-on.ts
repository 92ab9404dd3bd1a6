import type { SampleTopic } from './types.ts'

export const HANDS_ON: SampleTopic[] = [
  {
    board: 'kitchen',
    by: 'alice',
    title: 'The same loaf at three hydrations',
    hoursAgo: 556.1,
    tags: ['bread', 'experiment'],
    up: ['carol', 'bob', 'olive', 'deepa'],
    text: `Each had 500 g of bread flour, 100 g of starter and 10 g of salt. Only the water changed.

| Water | Handling | Crumb | Verdict |
|--:|---|---|---|
| 325 g | Easy | Close and even | Best for sandwiches |
| 375 g | Sticky; wet your hands | Open | The one I will make again |
| 425 g | Like folding soup | Huge holes, flat loaf | The jam fell through |

More water is not more skill. It is a different bread.`,
    replies: [
      {
        by: 'carol',
        hoursLater: 3.3,
        up: ['alice', 'bob'],
        text: 'Did they all rise for the same time? Wetter dough ferments faster, so the third may have been overproofed as well as wet.',
        replies: [
          {
            by: 'alice',
            hoursLater: 1.4,
            up: ['carol'],
            text: '> Did they all rise for the same time?\n\nThey did, and I was proud of how fair that was. Next time I will go by volume: a piece of each in a straight jar, with a rubber band at the starting line.',
          },
        ],
      },
    ],
  },
  {
    board: 'kitchen',
    by: 'mod',
    title: 'My soup tastes flat, and more salt is not helping',
    hoursAgo: 52.7,
    tags: ['soup', 'help'],
    up: ['bob'],
    text: 'Red lentils, onion, carrot, cumin, stock. It is now both salty and dull, which I did not know was possible.',
    replies: [
      {
        by: 'carol',
        hoursLater: 0.3,
        up: ['mod', 'alice', 'olive'],
        text: 'It wants acid. Put a ladleful in a cup, add a few drops of lemon juice or vinegar, and taste it beside the pot. Always try it in the cup first: you cannot take anything out of a soup.',
        replies: [
          { by: 'mod', hoursLater: 0.4, up: ['carol'], text: 'Half a lemon. It is another soup.' },
        ],
      },
      {
        by: 'bob',
        hoursLater: 1.5,
        up: ['mod'],
        text: 'Next time, fry the cumin in the oil for half a minute before any liquid goes in. Much of its flavour dissolves in fat and hardly at all in water.',
      },
    ],
  },
  {
    board: 'workshop',
    by: 'olive',
    title: 'A click on every pedal stroke: where do I look first?',
    hoursAgo: 333.6,
    tags: ['bicycle', 'repair'],
    up: ['bob', 'deepa'],
    text: 'It comes once a turn, on the right, and is worse uphill. The shop suspects the bottom bracket. Is there anything to rule out before I pay for one?',
    replies: [
      {
        by: 'bob',
        hoursLater: 2.1,
        up: ['olive', 'alice', 'mod', 'deepa'],
        text: `A frame carries sound, so every noise seems to come from the bottom bracket. Change one thing at a time:

1. **Stand up.** If it stops, it is the saddle or the seatpost.
2. **Coast.** If it goes on, it is a wheel.
3. **Grease the pedal threads.** The left pedal unscrews clockwise.
4. **Check the chainring bolts.**

Only then buy parts.`,
        replies: [
          {
            by: 'olive',
            hoursLater: 21.4,
            up: ['bob', 'carol', 'deepa', 'alice'],
            text: 'I did all four, and it still clicked. It was the end of my shoelace, tapping the crank.',
          },
        ],
      },
    ],
  },
  {
    board: 'workshop',
    by: 'bob',
    title: 'What will grow on a balcony with three hours of sun?',
    hoursAgo: 8.2,
    tags: ['garden', 'help'],
    up: ['carol'],
    text: 'It faces east, is four floors up, and is windy. Last year two tomato plants gave me five tomatoes between them. I would like to eat something that I grew, more than once.',
  },
]
