// The address always holds the work, so a reload loses nothing.

// Browsers refuse longer ones. Such work is kept for this tab only.
const LONGEST_FRAGMENT = 900_000;
const IN_STORAGE = "#kept";
const RETRY_MS = 1000;

let retry: ReturnType<typeof setTimeout> | undefined;

export const fitsInLink = (fragment: string): boolean => fragment.length <= LONGEST_FRAGMENT;

function write(fragment: string): void {
  try {
    if (!fitsInLink(fragment)) sessionStorage.setItem(IN_STORAGE, fragment);
    history.replaceState(null, "", fitsInLink(fragment) ? fragment : IN_STORAGE);
  } catch {
    // Storage is full or the browser wants a pause. The work is still in the page.
  }
}

// A browser ignores changes that come too fast, so the last is made again.
export function remember(fragment: string): void {
  write(fragment);
  clearTimeout(retry);
  retry = setTimeout(() => write(fragment), RETRY_MS);
}

export function remembered(): string {
  clearTimeout(retry);
  try {
    return location.hash === IN_STORAGE ? (sessionStorage.getItem(IN_STORAGE) ?? "") : location.hash;
  } catch {
    return "";
  }
}
