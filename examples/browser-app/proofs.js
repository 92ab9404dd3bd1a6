// DPoP: the tokens work only together with a key that cannot be taken out of this browser.

function base64url(bytes) {
  const text = btoa(String.fromCharCode(...new Uint8Array(bytes)))
  return text.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
}

const bytesOf = (text) => new TextEncoder().encode(text)

export const randomText = () => base64url(crypto.getRandomValues(new Uint8Array(32)))

export const sha256 = async (text) =>
  base64url(await crypto.subtle.digest('SHA-256', bytesOf(text)))

function resultOf(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result)
    request.onerror = () => reject(request.error)
  })
}

async function loadKeys() {
  const opening = indexedDB.open('pocket-forum')
  opening.onupgradeneeded = () => opening.result.createObjectStore('keys')
  const database = await resultOf(opening)
  const store = () => database.transaction('keys', 'readwrite').objectStore('keys')
  const stored = await resultOf(store().get('dpop'))
  if (stored) return stored
  const keys = await crypto.subtle.generateKey({ name: 'ECDSA', namedCurve: 'P-256' }, false, [
    'sign',
  ])
  await resultOf(store().put(keys, 'dpop'))
  return keys
}

const keys = navigator.locks.request('keys', loadKeys)

/** Good for one request. */
export async function proofFor(method, url, accessToken) {
  const { publicKey, privateKey } = await keys
  const { kty, crv, x, y } = await crypto.subtle.exportKey('jwk', publicKey)
  const header = { alg: 'ES256', typ: 'dpop+jwt', jwk: { kty, crv, x, y } }
  const iat = Math.floor(Date.now() / 1000)
  const ath = accessToken && (await sha256(accessToken))
  const claims = { jti: randomText(), htm: method, htu: url, iat, ath }
  const signed = [header, claims].map((part) => base64url(bytesOf(JSON.stringify(part)))).join('.')
  const signature = await crypto.subtle.sign(
    { name: 'ECDSA', hash: 'SHA-256' },
    privateKey,
    bytesOf(signed),
  )
  return `${signed}.${base64url(signature)}`
}
