import { type FSWatcher, watch } from 'node:fs';

/** An editor's save is several events within a few milliseconds. */
const SETTLE_MS = 10;
/** Network drives and new folders send no events. */
const POLL_MS = 1000;

/** Watches folders, not files, since an editor that saves by renaming replaces the file. */
export class FolderWatch {
  private readonly watchers = new Map<string, FSWatcher>();
  private wake: (() => void) | null = null;
  private stirred = false;

  follow(folders: ReadonlySet<string>): void {
    for (const folder of this.watchers.keys()) if (!folders.has(folder)) this.drop(folder);
    for (const folder of folders) if (!this.watchers.has(folder)) this.add(folder);
  }

  /** Resolves when something may have changed. */
  next(): Promise<void> {
    return new Promise((resolve) => {
      const done = (): void => {
        this.wake = null;
        this.stirred = false;
        resolve();
      };
      const poll = setTimeout(done, POLL_MS);
      this.wake = (): void => {
        clearTimeout(poll);
        this.wake = null;
        setTimeout(done, SETTLE_MS);
      };
      if (this.stirred) this.wake();
    });
  }

  private add(folder: string): void {
    try {
      const watcher = watch(folder, () => {
        this.stirred = true;
        this.wake?.();
      });
      this.watchers.set(
        folder,
        watcher.on('error', () => this.drop(folder)),
      );
    } catch {
      // A folder that cannot be watched is still polled.
    }
  }

  private drop(folder: string): void {
    this.watchers.get(folder)?.close();
    this.watchers.delete(folder);
  }
}
