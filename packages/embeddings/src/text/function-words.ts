const FUNCTION_WORDS = new Set(
  `a an the this that these those some any each every such
  i me my mine we us our you your he him his she her it its they them their myself itself
  am is are was were be been being do does did doing have has had having
  can could will would shall should may might must
  i'm i've i'd i'll we're we've you're you've you'll you'd they're they've
  isn't aren't wasn't weren't don't doesn't didn't haven't hasn't can't couldn't won't wouldn't
  what which who whom whose when where why how there here
  and or but if so as than then because while whether also too very just
  about at by for from in into of on onto to with`.split(/\s+/),
)

/** Whether it is one of the English words that hold a sentence together and name nothing. */
export function isFunctionWord(word: string): boolean {
  return FUNCTION_WORDS.has(word.toLowerCase().replace('’', "'"))
}
