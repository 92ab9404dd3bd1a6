export { signedIn, type WebContext, type WebEnv } from './context.ts'
export { type PageOptions, page } from './layout.ts'
export { Form, localPath, oneOf, readForm } from './request.ts'
export { fragment, isHtmx, loginHref, seeOther, sendText } from './respond.ts'
