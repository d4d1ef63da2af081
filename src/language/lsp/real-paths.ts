import { URI, UriUtils } from 'langium';
import type { Disk } from './workspace.js';

/** Which paths lead to one file, be it through a link, in another letter case or with another spelling of the drive. */
export class RealPaths {
  private readonly known = new Map<string, URI>();

  constructor(private readonly disk: Disk) {}

  /** Asks the disk afresh, as a link may have been turned. */
  async find(path: string): Promise<URI> {
    const real = await this.follow(URI.file(path));
    this.known.set(path, real);
    return real;
  }

  /** Equal for two paths that were last found to lead to one file. */
  readonly keyOf = (path = ''): string => (this.known.get(path) ?? URI.file(path)).toString();

  /** The one spelling under which a file is named to the editor, so that its edits are not split. */
  spellingOf(path: string): string {
    return [...this.known.keys()].find((other) => this.keyOf(other) === this.keyOf(path)) ?? path;
  }

  /** A file that is missing still has a place, under the nearest folder that is there. */
  private async follow(uri: URI): Promise<URI> {
    try {
      return (await this.disk.realPath?.(uri)) ?? uri;
    } catch {
      const folder = UriUtils.dirname(uri);
      return folder.path === uri.path ? uri : UriUtils.joinPath(await this.follow(folder), UriUtils.basename(uri));
    }
  }
}
