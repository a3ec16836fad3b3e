import { createRequest, type RequestDraft } from '../../http/request';
import type { BranchSettings, Step } from '../../saved/collection';
import type { Example } from '../../saved/example';
import { createSecretNamer, redact, type Secret } from '../../saved/redact';
import { CredentialHider } from '../reading/credentials';
import type { Notes } from '../reading/notes';

/** Takes the secrets out of each part of a collection that is being exported. */
export class SecretRemover {
  readonly hider: CredentialHider;
  private readonly nameSecrets: (text: string) => string;

  constructor(
    private readonly secrets: readonly Secret[],
    isTaken: (name: string) => boolean,
  ) {
    this.hider = new CredentialHider(isTaken);
    this.nameSecrets = createSecretNamer(secrets);
  }

  async branch(settings: BranchSettings, notes: Notes): Promise<BranchSettings> {
    const auth = settings.auth && (await this.request(createRequest({ auth: settings.auth }))).auth;
    return { ...this.annotations(settings, notes), auth };
  }

  async step(step: Step, notes: Notes): Promise<Step> {
    const request = await this.request(step.request);
    const examples = step.examples && (await Promise.all(step.examples.map((one) => this.example(one))));
    const checks = step.checks.map((check) => ({ ...check, expected: this.nameSecrets(check.expected) }));
    return { ...this.annotations(step, notes), request, examples, checks };
  }

  private annotations<Entry extends Omit<BranchSettings, 'auth'>>(entry: Entry, notes: Notes): Entry {
    const scripts = entry.scripts?.map((script) => {
      const code = this.nameSecrets(script.code);
      if (code !== script.code)
        notes.add("A secret's value in a script became its {{name}}. Read it there with pm.variables.get.");
      return { ...script, code };
    });
    return { ...entry, scripts, description: entry.description && this.nameSecrets(entry.description) };
  }

  private async request(request: RequestDraft): Promise<RequestDraft> {
    const { exchange } = await redact({ exchange: { startedAt: 0, request } }, this.secrets);
    return this.hider.request(exchange.request);
  }

  private async example(example: Example): Promise<Example> {
    const headers = example.headers.map(({ name, value }) => ({ name, value: this.nameSecrets(value) }));
    return {
      ...example,
      request: example.request && (await this.request(example.request)),
      headers: this.hider.rows(headers),
      body: this.hider.json(this.nameSecrets(example.body)),
    };
  }
}
