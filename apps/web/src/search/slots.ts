// What other pages hold of search. None of it reads the index: the script fills it in afterwards.
import type { Forum } from '@atbb/forum'
import type { Profile } from '@atbb/forum/members'
import type { TopicView } from '@atbb/forum/posts'
import { MAX_QUERY_LENGTH, MIN_POSTS_FOR_SUBJECTS } from '@atbb/forum/search'
import { type Content, type Html, html, icon } from '../ui/index.ts'

export function keyOf({ href }: TopicView): string {
  return href.slice(href.lastIndexOf('/') + 1)
}

/** A field on a wide screen, a link on a narrow one. */
export const SEARCH_BOX: Html = html`<form class="search-box" role="search" aria-label="Forum" action="/search"><a href="/search" aria-label="Search">${icon('search')}</a><input type="search" name="q" dir="auto" maxlength="${MAX_QUERY_LENGTH}" placeholder="Search" aria-label="Search the forum"></form>`

export const SIMILAR_TOPICS: Html = html`<div class="similar" aria-live="polite"></div>`

function loadedLater(href: string, label: string): Html {
  return html`<div class="later"><a rel="nofollow" href="${href}">${label}</a></div>`
}

export function relatedSlot(topic: TopicView): Content {
  return (
    topic.state === 'visible' && loadedLater(`/search/related/${keyOf(topic)}`, 'Related topics')
  )
}

export function searchInTopic(topic: TopicView): Content {
  return (
    topic.state === 'visible' &&
    topic.replyCount > 0 &&
    html`<form class="search-within" role="search" aria-label="Topic" action="/search"><input type="hidden" name="topic" value="${keyOf(topic)}"><input type="search" name="q" dir="auto" placeholder="Search this topic" aria-label="Search this topic"></form>`
  )
}

export function subjectsSlot(forum: Forum, profile: Profile): Content {
  const enough = profile.topicCount + profile.replyCount >= MIN_POSTS_FOR_SUBJECTS
  const href = `/search/subjects/${encodeURIComponent(profile.did)}`
  return forum.embeddings.enabled && enough && loadedLater(href, 'Main subjects')
}
