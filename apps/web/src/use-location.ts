import { useMemo, useSyncExternalStore } from 'react';
import { addressOf, locationAt, type Location } from './address.js';

function subscribe(onChange: () => void): () => void {
  addEventListener('hashchange', onChange);
  return () => removeEventListener('hashchange', onChange);
}

/** Goes to a screen. With `replace`, Back does not return to the present one: that is for each letter of a search. */
export function goTo(location: Location, replace: boolean = false): void {
  const address = addressOf(location);
  if (address === window.location.hash) return;
  history[replace ? 'replaceState' : 'pushState'](null, '', address);
  dispatchEvent(new HashChangeEvent('hashchange'));
}

export function useLocation(): Location {
  const address = useSyncExternalStore(subscribe, () => window.location.hash);
  return useMemo(() => locationAt(address), [address]);
}
