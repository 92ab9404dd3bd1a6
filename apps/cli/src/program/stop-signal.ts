/** A package manager hands on the Ctrl+C that the terminal has already sent to us. */
const ECHO_MS = 1000

/** Aborted by SIGTERM or SIGINT, so that the command can stop cleanly. A later one ends it at once. */
export function stopSignal(): AbortSignal {
  const controller = new AbortController()
  let firstAt: number | undefined
  function stop(): void {
    firstAt ??= Date.now()
    if (Date.now() - firstAt > ECHO_MS) process.exit(1)
    controller.abort()
  }
  process.on('SIGTERM', stop).on('SIGINT', stop)
  return controller.signal
}

export function untilStopped(signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    if (signal.aborted) resolve()
    else signal.addEventListener('abort', () => resolve(), { once: true })
  })
}
