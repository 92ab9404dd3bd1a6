import type { StrongRef } from '../core/records.ts'
import type { OfflineForum } from './offline-forum.ts'

/** Sample titles, on three subjects that a model tells apart. */
export const SAMPLE_SUBJECTS = {
  puppy: [
    'My puppy keeps chewing the sofa',
    'Teaching a puppy to walk on a lead',
    'How often should a puppy be fed?',
    'Puppy barks all night in his crate',
    'First vet visit for a puppy',
    'House-training a labrador puppy',
  ],
  bread: [
    'Sourdough bread will not rise',
    'Which flour makes the best bread?',
    'Baking bread in a cast-iron pot',
    'Why is my bread crust so pale?',
    'Kneading bread dough by hand',
    'Rye bread comes out of the oven dense',
  ],
  laptop: [
    'Laptop will not boot after a kernel update',
    'Installing Linux on an old laptop',
    'Laptop wifi driver stops with ERR_4031',
    'Laptop battery drains while suspended',
    'Replacing the SSD in a laptop',
    'Second monitor is not detected by my laptop',
  ],
}

/** Starts a topic for each, and returns them by their titles. */
export function writeSampleSubjects(world: OfflineForum, did: string): Record<string, StrongRef> {
  const titles = Object.values(SAMPLE_SUBJECTS).flat()
  return Object.fromEntries(titles.map((title) => [title, world.topic(did, title)]))
}
