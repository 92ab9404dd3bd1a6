import { ForumError } from '@atbb/forum'
import { type Form, readForm, type WebContext } from '../shell/index.ts'
import { type Content, notice } from '../ui/index.ts'

/** A form that was refused, to be shown again as it was typed. */
export interface Refused {
  form: Form
  message: string
  status: ForumError['status']
}

/** A handler that acts on a form, and shows it again with the reason if the forum refuses. */
export function submit(
  act: (c: WebContext, form: Form) => Response | Promise<Response>,
  showAgain: (c: WebContext, refused: Refused) => Response,
): (c: WebContext) => Promise<Response> {
  return async (c) => {
    const form = await readForm(c)
    try {
      return await act(c, form)
    } catch (error) {
      if (!(error instanceof ForumError) || error.kind === 'unauthenticated') throw error
      if (error.retryAfterMs) c.header('retry-after', String(Math.ceil(error.retryAfterMs / 1000)))
      return showAgain(c, { form, message: error.message, status: error.status })
    }
  }
}

export function refusalNotice(refused: Refused | undefined): Content {
  return refused && notice(refused.message, 'error')
}

/** A field's name, with what was typed in it or else what is stored. */
export function typed(
  refused: Refused | undefined,
  name: string,
  stored?: string | number,
): { name: string; value: string | number | undefined } {
  return { name, value: refused?.form.has(name) ? refused.form.text(name) : stored }
}

/** A blank field is not zero. */
export function numberIn(form: Form, name: string): number {
  return form.text(name).trim() ? Number(form.text(name)) : Number.NaN
}
