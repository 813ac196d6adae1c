// Opens what the page's address names, whenever that changes.
import { onMounted, onUnmounted, watch } from 'vue';
import { isCodeFragment, readFragment } from './link.js';
import { FIRST, programNamed } from './programs.js';

const DAMAGED =
  'This link is damaged, so its code cannot be shown. It may have been cut short: ask for it again. Your own work is unchanged.';

/** The `program`, the `link` with its `code` and `fragment` if there is one, and any `problem`. */
async function readAddress({ hash: fragment, search }) {
  const hasCode = isCodeFragment(fragment);
  const sent = hasCode ? await readFragment(fragment) : undefined;
  const name = sent?.name ?? new URLSearchParams(search).get('program') ?? FIRST.name;
  const program = programNamed(name);
  let problem;
  if (hasCode && !sent) problem = DAMAGED;
  else if (!program) problem = `The playground has no program named "${name}".`;
  return { program: program ?? FIRST, link: sent && { code: sent.code, fragment }, problem };
}

/**
 * Calls `open` with what `readAddress` gives, and returns the function that chooses a program.
 * `showsEdits` is kept in the history, so that a reload leaves a reader's edits to a link's code in
 * view, while opening the link again does not.
 */
export function useAddress(open, showsEdits) {
  const currentPage = () => location.pathname.replace(/\.html$/, '');
  const page = currentPage();
  let shown;
  const remember = (address) => history.replaceState({ showsEdits: showsEdits.value }, '', address);
  watch(showsEdits, () => remember());

  async function follow() {
    const { href } = location;
    if (currentPage() !== page) return;
    const address = await readAddress(location);
    if (location.href !== href) return;
    address.showsEdits = Boolean(address.link && history.state?.showsEdits);
    const isShown =
      address.program === shown?.program &&
      address.link?.fragment === shown.link?.fragment &&
      address.problem === shown.problem &&
      address.showsEdits === showsEdits.value;
    if (!isShown) open((shown = address));
  }

  function onHashChange({ isTrusted }) {
    // The router sends this event itself for a link to a place on this page, such as "Skip to
    // content". That is no request for other code, so the address gets its code back.
    const isPlace = !isTrusted && location.hash && !isCodeFragment(location.hash);
    if (isPlace && shown?.link) remember(shown.link.fragment);
    else follow();
  }

  const listeners = Object.entries({
    hashchange: onHashChange,
    routechange: follow,
    popstate: follow,
  });
  onMounted(() => {
    for (const [type, listener] of listeners) addEventListener(type, listener);
    follow();
  });
  onUnmounted(() => listeners.forEach(([type, listener]) => removeEventListener(type, listener)));

  return function choose(name) {
    history.replaceState({}, '', `?program=${name}`);
    open((shown = { program: programNamed(name) }));
  };
}
