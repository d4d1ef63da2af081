// One chart on one canvas, updated in place.
import {
  Chart,
  type ChartOptions,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  LogarithmicScale,
  type Plugin,
  PointElement,
  SubTitle,
  Title,
  Tooltip,
} from 'chart.js';
import zoomPlugin from 'chartjs-plugin-zoom';
import type { Zoom } from '../ui/choices.js';
import { annotations } from './annotations.js';
import { type Dataset, datasetsOf, type Look, optionsOf } from './config.js';

Chart.register(LineController, LineElement, PointElement, LinearScale, LogarithmicScale);
// The plugin's types describe its CommonJS build, and the bundle takes the other.
Chart.register(Filler, Legend, SubTitle, Title, Tooltip, zoomPlugin as unknown as Plugin);

export interface PlotState extends Look {
  /** Canvas pixels to one of the page. */
  density: number;
  hidden: string[];
  onZoom: (zoom: Zoom | undefined) => void;
}

const PICTURE = { width: 900, height: 540, density: 2 };
const KEY_ZOOM = 1.3;
const KEY_PAN = 40;

export class Plot {
  private readonly chart: Chart<'line', Dataset['data']>;

  constructor(
    canvas: HTMLCanvasElement,
    private state: PlotState,
  ) {
    Object.assign(canvas, { width: state.width, height: state.height });
    const data = { datasets: datasetsOf(state.spec, state.theme, state.hidden) };
    const plugins = [annotations(() => this.state)];
    this.chart = new Chart(canvas, { type: 'line', data, options: this.options(), plugins });
  }

  show(state: PlotState): void {
    const { chart } = this;
    const { spec, theme, width, height, density, hidden } = (this.state = state);
    chart.options = this.options();
    chart.data.datasets = datasetsOf(spec, theme, hidden);
    chart.update();
    if (chart.width === width && chart.height === height && chart.currentDevicePixelRatio === density) return;
    chart.resize(width, height);
    chart.update();
  }

  /** Plus and minus zoom, the arrows pan a zoomed chart, and 0 shows it all. Returns whether the key was one of them. */
  press(key: string): boolean {
    const pans: Record<string, { x?: number; y?: number } | undefined> = {
      ArrowLeft: { x: KEY_PAN },
      ArrowRight: { x: -KEY_PAN },
      ArrowUp: { y: KEY_PAN },
      ArrowDown: { y: -KEY_PAN },
    };
    const pan = this.state.zoom && pans[key];
    if (key === '0') this.state.onZoom(undefined);
    else if (pan) this.chart.pan(pan);
    else if (key === '+' || key === '=') this.chart.zoom(KEY_ZOOM);
    else if (key === '-') this.chart.zoom(1 / KEY_ZOOM);
    else return false;
    if (key !== '0') this.reportZoom();
    return true;
  }

  /** As a data address, with the title and the legend that the page keeps outside the canvas. */
  picture(): string {
    const { spec, theme, hidden } = this.state;
    const canvas = Object.assign(document.createElement('canvas'), { width: PICTURE.width, height: PICTURE.height });
    const options = optionsOf({ ...this.state, ...PICTURE });
    const chart = new Chart(canvas, {
      type: 'line',
      data: { datasets: datasetsOf(spec, theme, hidden).filter((dataset) => !dataset.hidden) },
      options: {
        ...options,
        devicePixelRatio: PICTURE.density,
        layout: { padding: { top: 8, right: 28, bottom: 8, left: 8 } },
        plugins: {
          title: { display: true, text: spec.title, color: theme.text, font: { size: 14 }, padding: 4 },
          subtitle: { display: true, text: spec.when ?? '', color: theme.muted, padding: { bottom: 22 } },
          legend: { display: spec.series.length > 1, position: 'bottom', labels: { color: theme.text, boxHeight: 0 } },
        },
      },
      plugins: [backdrop(theme.background), annotations(() => this.state)],
    });
    const address = chart.toBase64Image();
    chart.destroy();
    return address;
  }

  destroy(): void {
    this.chart.destroy();
  }

  private options(): ChartOptions<'line'> {
    const options = optionsOf(this.state);
    const report = (): void => this.reportZoom();
    const gestures = {
      pan: { enabled: true, modifierKey: 'shift', onPanComplete: report },
      zoom: {
        drag: { enabled: true, threshold: 6, backgroundColor: 'rgba(128, 128, 128, 0.2)' },
        wheel: { enabled: true, modifierKey: 'ctrl' },
        onZoomComplete: report,
      },
    } as const;
    return { ...options, devicePixelRatio: this.state.density, plugins: { ...options.plugins, zoom: gestures } };
  }

  private reportZoom(): void {
    const { x, y } = this.chart.scales;
    this.state.onZoom({ x: [x.min, x.max], y: [y.min, y.max] });
  }
}

function backdrop(colour: string): Plugin<'line'> {
  return {
    id: 'backdrop',
    beforeDraw({ ctx, width, height }) {
      ctx.fillStyle = colour;
      ctx.fillRect(0, 0, width, height);
    },
  };
}
