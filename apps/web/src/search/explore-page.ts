import type { EmbeddingStatus, ForumSubject } from '@atbb/forum/search'
import { forumSubjects, MAX_EXPLORED } from '@atbb/forum/search'
import { page, type WebContext } from '../shell/index.ts'
import { count, emptyState, type Html, heading, html, number, withQuery } from '../ui/index.ts'
import { hueOfSubject, subjectMap } from './subject-map.ts'

function entry({ words, points, topics }: ForumSubject, index: number): Html {
  const label = words.slice(0, 4)
  const links = topics.map(
    ({ href, title }) => html`<li><a href="${href}" dir="auto">${title}</a></li>`,
  )
  return html`<li id="subject-${index + 1}" class="${hueOfSubject(index)}"><h2><a class="subject-words" href="${withQuery('/search', { q: label.join(' ') })}" dir="auto">${label.join(', ') || 'Other topics'}</a></h2><span class="hint">${count(points.length, 'topic')}</span><ul>${links}</ul></li>`
}

function whyEmpty({ state, pending }: EmbeddingStatus): string {
  if (state === 'off') return 'It needs search by meaning, which is turned off on this forum.'
  if (state === 'unavailable') return 'It needs search by meaning, which is not available just now.'
  if (state === 'loading' || pending > 0)
    return 'The posts are still being read. Look again in a while.'
  return 'It appears once there are ten topics.'
}

export async function explorePage(c: WebContext): Promise<Response> {
  const forum = c.get('forum')
  const subjects = await forumSubjects(forum)
  const topics = subjects.reduce((sum, { points }) => sum + points.length, 0)
  const which =
    topics < MAX_EXPLORED
      ? count(topics, 'topic')
      : `The ${number(topics)} most recently active topics`
  const body =
    subjects.length > 0
      ? [
          heading('Explore', {
            lead: `${which}, by subject. Each dot is a topic, and those that are alike lie close.`,
          }),
          html`<div class="explore">${subjectMap(subjects)}<ol class="card rows subject-list">${subjects.map(entry)}</ol></div>`,
        ]
      : [
          heading('Explore'),
          html`<div class="card">${emptyState('No map of subjects yet', whyEmpty(forum.embeddings.status()), html`<a class="button plain" href="/tags">Browse by tag</a>`)}</div>`,
        ]
  return page(c, { title: 'Explore', body, section: 'explore' })
}
