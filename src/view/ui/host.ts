// What holds the page: an editor's webview, or a browser that has opened a report.
import type { PageMessage, SavedState } from './protocol.js';
import type { Choices } from './choices.js';

export interface Kept extends SavedState {
  choices?: Choices;
}

export interface Host {
  /** Whether there is a text to reveal and a model to run. */
  readonly isEditor: boolean;
  send(message: PageMessage): void;
  kept(): Kept;
  keep(state: Kept): void;
}

interface WebviewApi {
  postMessage(message: PageMessage): void;
  getState(): Kept | undefined;
  setState(state: Kept): void;
}

declare function acquireVsCodeApi(): WebviewApi;

export function editorHost(): Host {
  const api = acquireVsCodeApi();
  return {
    isEditor: true,
    send: (message) => api.postMessage(message),
    kept: () => api.getState() ?? {},
    keep: (state) => api.setState(state),
  };
}

export function browserHost(): Host {
  return {
    isEditor: false,
    send(message) {
      if (message.type === 'save') download(message);
    },
    kept: () => ({}),
    keep: () => undefined,
  };
}

function download({ name, content, encoding }: PageMessage & { type: 'save' }): void {
  const bytes = encoding === 'base64' ? Uint8Array.from(atob(content), (byte) => byte.charCodeAt(0)) : content;
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([bytes]));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
