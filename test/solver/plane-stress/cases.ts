import { readFileSync } from 'node:fs';

export function caseText(name) {
  return readFileSync(new URL(`../../cases/${name}.pbm`, import.meta.url), 'utf8');
}

export function inPlaneStress(text) {
  return /^analysis \{/m.test(text)
    ? text.replace(/^analysis \{/m, 'analysis { theory = plane_stress;')
    : `${text}\nanalysis { theory = plane_stress }\n`;
}

export function withStirrups(text) {
  const stirrups = 'stirrups { material = Links, area = 100 mm2, spacing = 100 mm }';
  return `${text.replace(/^section \w+ \{/gm, `$& ${stirrups};`)}\nsteel Links { fy = 500 MPa }\n`;
}
