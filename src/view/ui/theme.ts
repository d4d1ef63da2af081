// A canvas cannot resolve the style sheet's variables, so they are read out for it.
export interface Theme {
  font: string;
  background: string;
  text: string;
  muted: string;
  grid: string;
  crack: string;
  palette: string[];
}

const PALETTE_SIZE = 8;

export function readTheme(): Theme {
  const probe = document.body.appendChild(document.createElement('span'));
  const read = (name: string): string => {
    probe.style.color = `var(--${name})`;
    return getComputedStyle(probe).color;
  };
  const theme = {
    font: getComputedStyle(probe).fontFamily,
    background: read('background'),
    text: read('text'),
    muted: read('muted'),
    grid: read('grid'),
    crack: read('crack'),
    palette: Array.from({ length: PALETTE_SIZE }, (_, index) => read(`series-${index}`)),
  };
  probe.remove();
  return theme;
}

/** The editor rewrites the root's variables and the body's class; a browser follows the system. */
export function onThemeChange(listener: () => void): void {
  const observer = new MutationObserver(listener);
  observer.observe(document.documentElement, { attributeFilter: ['style'] });
  observer.observe(document.body, { attributeFilter: ['class'] });
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', listener);
}
