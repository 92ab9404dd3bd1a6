/** A `fault` breaks the forum for someone. A `warning` deserves a look. */
export interface Finding {
  level: 'ok' | 'warning' | 'fault'
  text: string
  fix?: string
}

export function ok(text: string): Finding {
  return { level: 'ok', text }
}

export function warning(text: string, fix: string): Finding {
  return { level: 'warning', text, fix }
}

export function fault(text: string, fix: string): Finding {
  return { level: 'fault', text, fix }
}
