// A link in a `.later` gives way to what it leads to, once it is about to come into view.
const nearing = new IntersectionObserver(
  (entries) => {
    for (const { target, isIntersecting } of entries) if (isIntersecting) fill(target)
  },
  { rootMargin: '400px' },
)

async function fill(slot) {
  nearing.unobserve(slot)
  const asked = fetch(slot.firstElementChild.href, { headers: { 'hx-request': 'true' } })
  const response = await asked.catch(() => undefined)
  if (response?.ok) slot.innerHTML = await response.text()
}

for (const slot of document.querySelectorAll('.later')) nearing.observe(slot)
