// A drawing as a PNG file.
import type { Theme } from '../ui/theme.js';

const CAPTION_HEIGHT = 28;
const DENSITY = 2;
const PAINT = ['fill', 'fill-opacity', 'stroke', 'stroke-width', 'stroke-dasharray', 'stroke-opacity', 'opacity'];
const LETTERING = ['font-family', 'font-size', 'font-weight', 'paint-order'];

/** An image knows nothing of the page's style sheet, so each element of the copy is given its own looks. */
export async function pictureOf(svg: SVGSVGElement, caption: string, theme: Theme): Promise<string> {
  const copy = svg.cloneNode(true) as SVGSVGElement;
  const twins = copy.querySelectorAll('*');
  svg.querySelectorAll('*').forEach((element, index) => {
    const style = getComputedStyle(element);
    for (const name of [...PAINT, ...LETTERING]) twins[index].setAttribute(name, style.getPropertyValue(name));
  });
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(copy))}`;
  await image.decode();
  const [width, height] = [image.width, image.height + CAPTION_HEIGHT];
  const canvas = Object.assign(document.createElement('canvas'), { width: DENSITY * width, height: DENSITY * height });
  const context = canvas.getContext('2d');
  if (!context) throw new Error('The browser gave no canvas to draw on.');
  context.scale(DENSITY, DENSITY);
  context.fillStyle = theme.background;
  context.fillRect(0, 0, width, height);
  context.drawImage(image, 0, CAPTION_HEIGHT);
  Object.assign(context, { fillStyle: theme.text, font: `12px ${theme.font}`, textAlign: 'center' });
  context.fillText(caption, width / 2, 18, width - 16);
  return canvas.toDataURL();
}
