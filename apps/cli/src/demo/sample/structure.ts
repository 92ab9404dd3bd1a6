/** Beside `community` and its board `general`, which `init` creates. */
export const CATEGORIES = [
  { slug: 'software', name: 'Software', description: 'Building things and keeping them running.' },
  { slug: 'away-from-screens', name: 'Away from screens', description: 'Flour, soil and grease.' },
]

export const BOARDS = [
  {
    category: 'community',
    slug: 'announcements',
    name: 'Announcements',
    description: 'News from the staff. Every member may reply.',
    staffOnly: true,
  },
  {
    category: 'software',
    slug: 'programming',
    name: 'Programming',
    description: 'Questions, bugs and things worth knowing.',
  },
  {
    category: 'software',
    slug: 'at-protocol',
    name: 'AT Protocol',
    description: 'The network that this forum runs on.',
  },
  {
    category: 'away-from-screens',
    slug: 'kitchen',
    name: 'Kitchen',
    description: 'What you cooked, and why it went that way.',
  },
  {
    category: 'away-from-screens',
    slug: 'workshop',
    name: 'Workshop',
    description: 'Repairs, bicycles and gardens.',
  },
]
