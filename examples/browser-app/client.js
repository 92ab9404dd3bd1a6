import { proofFor, randomText, sha256 } from './proofs.js'

const REDIRECT_URI = location.origin + location.pathname
const REFRESH_EARLY_MS = 60_000
const RECONNECT_MS = 3000

const read = (storage, key) => JSON.parse(storage.getItem(key))

/** The forum's address and this app's client ID, as last given. */
export const settings = () => read(localStorage, 'settings')

export async function signIn({ server, clientId, handle }) {
  const attempt = { state: randomText(), verifier: randomText() }
  const { origin } = new URL(server)
  localStorage.setItem('settings', JSON.stringify({ server: origin, clientId: clientId.trim() }))
  sessionStorage.setItem('attempt', JSON.stringify(attempt))
  const query = new URLSearchParams({
    client_id: clientId.trim(),
    redirect_uri: REDIRECT_URI,
    response_type: 'code',
    code_challenge: await sha256(attempt.verifier),
    code_challenge_method: 'S256',
    state: attempt.state,
    login_hint: handle,
  })
  location.assign(`${origin}/oauth/authorize?${query}`)
}

async function requestTokens(fields) {
  const { server, clientId } = settings()
  const url = `${server}/oauth/token`
  const body = new URLSearchParams({ client_id: clientId, ...fields })
  const response = await fetch(url, {
    method: 'POST',
    headers: { DPoP: await proofFor('POST', url) },
    body,
  })
  const reply = await response.json()
  if (reply.error === 'invalid_grant') localStorage.removeItem('tokens')
  if (!response.ok) throw new Error(reply.error_description ?? reply.message)
  const tokens = { ...reply, expiresAt: Date.now() + reply.expires_in * 1000 }
  localStorage.setItem('tokens', JSON.stringify(tokens))
  return tokens
}

/** Finishes a sign-in, if the forum has just sent the browser back. Returns the member's DID. */
export async function resume() {
  const { code, state, error_description } = Object.fromEntries(
    new URLSearchParams(location.search),
  )
  const attempt = read(sessionStorage, 'attempt')
  if (state && state === attempt?.state) {
    sessionStorage.removeItem('attempt')
    history.replaceState(null, '', REDIRECT_URI)
    if (!code) throw new Error(error_description)
    const grant = { grant_type: 'authorization_code', code, code_verifier: attempt.verifier }
    await requestTokens({ ...grant, redirect_uri: REDIRECT_URI })
  }
  return read(localStorage, 'tokens')?.sub
}

export async function signOut() {
  const { server, clientId } = settings()
  const token = read(localStorage, 'tokens')?.refresh_token
  localStorage.removeItem('tokens')
  await fetch(`${server}/oauth/revoke`, {
    method: 'POST',
    body: new URLSearchParams({ client_id: clientId, token }),
  })
}

async function credentials(method, url) {
  // A refresh token works once, so two tabs must not both use it.
  const tokens = await navigator.locks.request('tokens', () => {
    const stored = read(localStorage, 'tokens')
    if (!stored || stored.expiresAt - Date.now() > REFRESH_EARLY_MS) return stored
    return requestTokens({ grant_type: 'refresh_token', refresh_token: stored.refresh_token })
  })
  const token = tokens?.access_token
  return token ? { Authorization: `DPoP ${token}`, DPoP: await proofFor(method, url, token) } : {}
}

export async function graphql(query, variables) {
  const url = `${settings().server}/graphql`
  const headers = { 'Content-Type': 'application/json', ...(await credentials('POST', url)) }
  const response = await fetch(url, {
    method: 'POST',
    headers,
    body: JSON.stringify({ query, variables }),
  })
  const { data, errors, message } = await response.json()
  if (errors || !response.ok) throw new Error(errors?.[0].message ?? message)
  return data
}

/** Calls `onData` with each event, and `onState` with a few words on the connection. */
export function subscribe(query, onData, onState) {
  const url = `${settings().server}/graphql`
  const socket = new WebSocket(url.replace('http', 'ws'), 'graphql-transport-ws')
  const send = (message) => socket.send(JSON.stringify(message))
  socket.onopen = async () =>
    send({ type: 'connection_init', payload: await credentials('GET', url) })
  socket.onmessage = (event) => {
    const { type, payload } = JSON.parse(event.data)
    if (type === 'next') onData(payload.data)
    if (type === 'error') onState(payload[0].message)
    if (type !== 'connection_ack') return
    send({ type: 'subscribe', id: '1', payload: { query } })
    onState('live')
  }
  socket.onclose = () => {
    onState('reconnecting')
    setTimeout(() => subscribe(query, onData, onState), RECONNECT_MS)
  }
}
