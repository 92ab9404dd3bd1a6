const MAX_SLUG_LENGTH = 80

/** Lower-case words joined by hyphens. Latin letters lose their accents; other scripts stay. */
export function slugify(title: string): string {
  const words = title
    .normalize('NFKD')
    .toLowerCase()
    .replace(/(?<=\p{Script=Latin})\p{M}+|['’\p{Variation_Selector}]/gu, '')
    .normalize('NFC')
    .match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu)
  const slug = words?.join('-') ?? ''
  if (slug.length <= MAX_SLUG_LENGTH) return slug
  const wordEnd = slug.lastIndexOf('-', MAX_SLUG_LENGTH)
  const end = wordEnd > MAX_SLUG_LENGTH / 2 ? wordEnd : MAX_SLUG_LENGTH
  return slug.slice(0, end).replace(/\p{Surrogate}$/u, '')
}
