const NO_BYTES = Buffer.alloc(0);

/** A provider's reply, read without trusting its content type. */
export class Reply {
  private decoded?: { text: string; json: unknown };

  constructor(
    readonly status: number,
    readonly headers: Record<string, string | string[] | undefined>,
    public bytes: Buffer,
  ) {}

  get ok(): boolean {
    return this.status >= 200 && this.status < 300;
  }

  get text(): string {
    return this.decode().text;
  }

  /** Undefined when the body is empty or not JSON. */
  get json(): unknown {
    return this.decode().json;
  }

  /** For a provider whose real status is in the body. */
  withStatus(status: number): Reply {
    return Object.assign(new Reply(status, this.headers, this.bytes), { decoded: this.decoded });
  }

  /** The promises that waited for it have aged, and would hold its body until V8's next full collection. */
  release(): void {
    this.decoded = undefined;
    // Calls that were merged with this one read it within this turn of the event loop.
    setImmediate(() => {
      this.bytes = NO_BYTES;
    });
  }

  private decode(): { text: string; json: unknown } {
    if (!this.decoded) {
      const text = this.bytes.toString().replace(/^\ufeff/, '');
      this.decoded = { text, json: parseJson(text) };
    }
    return this.decoded;
  }
}

export function parseJson(text: string): unknown {
  try {
    return text === '' ? undefined : JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function retryAfterSeconds({ headers }: Reply): number | undefined {
  const value = String(headers['retry-after'] ?? '');
  const seconds = /^\d+$/.test(value) ? Number(value) : Math.ceil((Date.parse(value) - Date.now()) / 1000);
  return Number.isNaN(seconds) ? undefined : Math.min(Math.max(seconds, 0), 86_400);
}
