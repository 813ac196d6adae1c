// Measurements that run in the page.

/** The first words of each piece of code that is cut off, or that wraps although it should fit. */
export function codeThatDoesNotFit() {
  for (const fold of document.querySelectorAll('details')) fold.open = true;
  const all = (selector) => Array.from(document.querySelectorAll(`.vp-doc ${selector}`));
  const cut = all(':is(pre, table:has(code))').filter((box) => box.scrollWidth > box.clientWidth);
  const wrapped = all('pre .line').filter((line) => {
    const { height } = line.getBoundingClientRect();
    return (
      line.textContent.length <= 100 && height > 2 * parseFloat(getComputedStyle(line).fontSize)
    );
  });
  return [...cut, ...wrapped].map(({ textContent }) => textContent.slice(0, 60));
}

/** The size in pixels at which each label of the page's diagrams is drawn. */
export function labelSizes() {
  return Array.from(document.querySelectorAll('.diagram svg')).flatMap((svg) =>
    Array.from(
      svg.querySelectorAll('text, foreignObject p'),
      (label) => parseFloat(getComputedStyle(label).fontSize) * svg.getScreenCTM().a,
    ),
  );
}
