import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';

/** State in memory, and in a file if one is given. */
export class Store<State> {
  readonly state: State;
  private saved = '';

  constructor(
    private readonly file: string | undefined,
    initial: () => State,
  ) {
    this.state = file && existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : initial();
    this.save();
  }

  save(): void {
    if (!this.file) return;
    const text = JSON.stringify(this.state);
    if (text === this.saved) return;
    // Renamed into place, so that a killed process leaves a whole file.
    writeFileSync(`${this.file}.new`, text, { mode: 0o600 });
    renameSync(`${this.file}.new`, this.file);
    this.saved = text;
  }
}
