import { isLink, isStrongRef, type LinkProperty, type ObjectShape, type Shape } from './model.ts'
import { pascalCase } from './names.ts'

/** How many objects deep a link may lie and still get joins. It also ends recursive lexicons. */
const MAX_NESTING = 3

type Place = Omit<LinkProperty, 'target'>

function extend(place: Place, ...steps: string[]): Place {
  return { ...place, paths: place.paths.flatMap((path) => steps.map((step) => path + step)) }
}

function inList(item: Shape, place: Place, depth: number): LinkProperty[] {
  // The link index writes an element's `$type` into the path. Only a union's elements must have one.
  if (item.kind === 'union')
    return item.variants.flatMap((each) => linksIn(each, extend(place, `[${each.id}]`), depth))
  const typed = item.kind === 'object' ? [`[${item.id}]`] : []
  return item.kind === 'array' ? [] : linksIn(item, extend(place, '[]', ...typed), depth)
}

function linksIn(shape: Shape, place: Place, depth: number): LinkProperty[] {
  if (isStrongRef(shape)) return [{ ...extend(place, '.uri'), target: 'uri' }]
  if (isLink(shape)) return [{ ...place, target: 'uri' }]
  if (shape.kind === 'string' && shape.format === 'did') return [{ ...place, target: 'did' }]
  if (shape.kind === 'array') return inList(shape.item, place, depth)
  if (shape.kind === 'union') return shape.variants.flatMap((each) => linksIn(each, place, depth))
  if (shape.kind !== 'object' || depth > MAX_NESTING) return []
  return shape.properties.flatMap(({ key, shape: inner }) => {
    const named = { ...place, name: place.name + pascalCase(key), key: place.key || key }
    return linksIn(inner, extend(named, `.${key}`), depth + 1)
  })
}

/** Every link of a record's lexicon, nested ones included. */
export function linksOf(record: ObjectShape): LinkProperty[] {
  const byName = new Map<string, LinkProperty>()
  for (const link of linksIn(record, { name: '', key: '', paths: [''] }, 0)) {
    const first = byName.get(link.name) ?? link
    byName.set(link.name, { ...first, paths: [...new Set([...first.paths, ...link.paths])] })
  }
  return [...byName.values()]
}
