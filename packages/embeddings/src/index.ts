export { isFunctionWord } from './text/function-words.ts'
