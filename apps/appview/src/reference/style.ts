export const STYLE = `
:root {
  color-scheme: light dark;
  --paper: light-dark(#f6f2ea, #171513);
  --card: light-dark(#fffefb, #211e1b);
  --ink: light-dark(#231f1a, #ede7dd);
  --muted: light-dark(#665e53, #aba294);
  --line: light-dark(#e3dccd, #37322d);
  --link: light-dark(#1f5a9e, #8fbcf5);
  --mono: ui-monospace, Menlo, Consolas, monospace;
}
* { box-sizing: border-box }
body {
  display: grid; grid-template-columns: 11rem minmax(0, 1fr); gap: 2rem;
  max-width: 76rem; margin: auto; padding: 0 1rem 4rem;
  background: var(--paper); color: var(--ink); font: 1rem/1.5 system-ui, sans-serif;
}
a { color: var(--link) }
nav { position: sticky; top: 0; align-self: start; display: grid; gap: .3rem; padding-top: 2rem }
nav a { text-decoration: none }
nav a:hover { text-decoration: underline }
h1, h2 { font-family: Charter, Georgia, serif }
h2 { margin: 2.2rem 0 .6rem }
h3 { margin: 0; font: 600 1rem var(--mono) }
main > p { max-width: 48rem }
main { overflow-wrap: anywhere }
code, th, .type { font: .86rem/1.5 var(--mono) }
details, article {
  margin: .4rem 0; border: 1px solid var(--line); border-radius: 8px; background: var(--card);
}
article { padding: .8rem 1rem }
article:target { outline: 2px solid var(--link) }
details > div { padding: 0 1rem 1rem; border-top: 1px solid var(--line) }
summary {
  display: flex; flex-wrap: wrap; gap: .1rem .8rem; align-items: baseline;
  padding: .55rem 1rem; cursor: pointer;
}
summary b { width: 3.4rem; font: 700 .75rem var(--mono); text-transform: uppercase }
summary > code { font-weight: 600 }
summary span, .note, caption, th span { color: var(--muted); font-size: .9rem }
.get { color: light-dark(#1d6b3a, #7fd49b) }
.post { color: var(--link) }
.delete { color: light-dark(#b01e28, #ff9b97) }
table { width: 100%; margin-top: .7rem; border-collapse: collapse; font-size: .9rem }
caption { padding-bottom: .2rem; text-align: left }
th, td {
  padding: .3rem .8rem .3rem 0; border-top: 1px solid var(--line);
  text-align: left; vertical-align: baseline;
}
th { width: 26%; font-weight: 600 }
.type { width: 28%; color: var(--muted) }
form { display: flex; flex-wrap: wrap; gap: .5rem; align-items: end; margin-top: 1rem }
label { display: grid; font: .8rem/1.6 var(--mono) }
input, button { padding: .35rem .6rem; border: 1px solid var(--muted); border-radius: 6px; font: inherit }
input { width: 9rem; background: none }
button { background: var(--ink); color: var(--paper); font-size: .85rem; cursor: pointer }
@media (max-width: 48rem) {
  body { display: block }
  nav { position: static; display: flex; flex-wrap: wrap; gap: .2rem 1rem; padding-top: 1rem }
}
`
