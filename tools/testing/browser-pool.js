/**
 * A web-test-runner launcher that runs several files of one engine at once, each in a browser of
 * its own. Tabs of one browser would not do: only one has the focus, and the rest get no frames.
 */
export class BrowserPool {
  type = 'pool';
  #createLauncher;
  #getLimit;
  #config;
  #testFiles;
  #all = [];
  #idle = [];
  #bySession = new Map();

  /** `getLimit` says how many browsers may run now. It can grow as other engines finish. */
  constructor(name, createLauncher, getLimit) {
    this.name = name;
    this.#createLauncher = createLauncher;
    this.#getLimit = getLimit;
  }

  get concurrency() {
    return this.#getLimit();
  }

  initialize(config, testFiles) {
    // Coverage counts only scripts from this host, so it must be spelled as a browser spells it.
    this.#config = { ...config, hostname: new URL(`http://${config.hostname}`).hostname };
    this.#testFiles = testFiles;
  }

  async startSession(id, url) {
    const launcher = this.#idle.pop() ?? this.#createLauncher();
    this.#bySession.set(id, launcher);
    if (!this.#all.includes(launcher)) {
      this.#all.push(launcher);
      await launcher.initialize?.(this.#config, this.#testFiles);
    }
    await launcher.startSession(id, url);
  }

  async stopSession(id) {
    const launcher = this.#bySession.get(id);
    this.#bySession.delete(id);
    // A browser that fails here is not used again, so the next file gets a new one.
    const result = await launcher.stopSession(id);
    this.#idle.push(launcher);
    return result;
  }

  isActive(id) {
    return this.#bySession.get(id)?.isActive(id) ?? false;
  }

  getBrowserUrl(id) {
    return this.#bySession.get(id).getBrowserUrl(id);
  }

  getPage(id) {
    return this.#bySession.get(id).getPage(id);
  }

  async stop() {
    await Promise.all(this.#all.map((launcher) => launcher.stop()));
  }
}
