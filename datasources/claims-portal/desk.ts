import type { LRUCache } from 'lru-cache';
import { takePortalTurn } from '../../ledger/portal-calls.js';
import type { CallPurpose } from '../../schema/claim-workflow/calls.js';
import type { ClaimProcess } from '../../schema/claim-workflow/workflow.js';
import { FailureError } from '../../schema/failures.js';
import { limitExceeded } from '../../schema/refusals.js';
import type { CatalogueCache } from '../base/cache.js';
import type { Scope } from '../base/host.js';
import type { Verdict } from '../ports/write.js';
import { type Actor, actorOf } from './actor.js';
import { PortalApi, type PortalSession } from './api.js';
import type { PortalHost } from './settings.js';
import type { PortalSummary } from './wire.js';

/** What lives as long as the process. Every key of a cache comes from `Desk.key`. */
export interface Shared {
  session: PortalSession;
  insurerIndex: CatalogueCache;
  branches: CatalogueCache;
  /** The portal does not page, so the later pages of a list are cut from its first answer. */
  lists: LRUCache<string, PortalSummary[]>;
}

/** What a command stores of who acts, and where. An inquiry has no caller to take it from. */
export interface Acting {
  actor: Actor;
  process: ClaimProcess;
}

/** One request's or one job's access to the portal. */
export class Desk {
  private readonly answers = new Map<string, Promise<unknown>>();
  private reads = 0;

  constructor(
    readonly host: PortalHost,
    private readonly scope: Scope,
    readonly shared: Shared,
  ) {}

  get actor(): Actor {
    return actorOf(this.host, this.scope.caller);
  }

  /** Answers depend on the user, so the user is part of every key. */
  key(process: ClaimProcess, ...what: unknown[]): string {
    return JSON.stringify([this.actor.user, process, what]);
  }

  acting(process: ClaimProcess): Acting {
    const { id, options } = this.host;
    if (!options.processes.includes(process)) {
      throw new FailureError('NotSupported', `The ${process} process is not set up here.`, { providerId: id });
    }
    return { actor: this.actor, process };
  }

  api({ actor, process }: Acting, purpose: CallPurpose): PortalApi {
    return new PortalApi(this.host, this.scope, this.shared.session, { ...actor, process, purpose });
  }

  /** One call for a query. It is made once a request, and a request gets only a few: bulk reading is forbidden. */
  async read<Value>(process: ClaimProcess, what: unknown[], call: (api: PortalApi) => Promise<Value>): Promise<Value> {
    const acting = this.acting(process);
    const key = this.key(process, ...what);
    if (!this.answers.has(key)) {
      const { readsPerRequest } = this.host.options;
      if (++this.reads > readsPerRequest) {
        const message = `A request may read from the Claims Portal ${readsPerRequest} times. Ask for the content and documents of one claim at a time.`;
        throw limitExceeded(message, 'providers.claims-portal.readsPerRequest');
      }
      this.answers.set(key, call(this.api(acting, 'READ')));
    }
    return this.answers.get(key) as Promise<Value>;
  }

  /** The API for a write. Lists that were read before it are out of date. */
  writing(acting: Acting): PortalApi {
    this.shared.lists.clear();
    return this.api(acting, 'ACTION');
  }

  /** Inquiries pass a spent budget, so they are spaced out: else one lost reply would cost twenty calls. */
  async inquire<Result>(
    acting: Acting,
    commandId: string,
    ask: (api: PortalApi) => Promise<Verdict<Result>>,
  ): Promise<Verdict<Result>> {
    const due = await takePortalTurn(this.host.ledger, `ask ${commandId}`, this.host.options.recheckMs);
    return due ? ask(this.api(acting, 'RECOVERY')) : { is: 'open' };
  }
}
