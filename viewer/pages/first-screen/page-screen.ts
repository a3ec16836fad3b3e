import { pathOf } from '../../../core/json/path';
import type { EarlyInput } from '../../../core/messages/early-input';
import type { Drawn, FirstScreen, FirstScreenSource, Kept } from '../../../core/messages/first-screen';
import type { Navigation } from '../../../core/messages/navigation';
import type { Settings } from '../../../core/settings/settings';
import { openingTree } from '../../../core/tree/opening-tree';
import { restorePlace } from '../../../core/tree/place';
import { runToEnd } from '../../../core/work';
import { applySettings } from '../../platform/apply-settings';
import { actions, crumbs, footer, toolbar, type Figures } from './bars';
import './first-screen.css';
import { passInputOn } from './pass-input-on';
import { screenRoot } from './screen-root';
import { appendTo, redraw } from './to-dom';
import { TreePicture } from './tree-picture';

/** As much as the viewer's worker gets before its first rows. */
const FIRST_CHARACTERS = 1 << 14;
/** Up to this length, a text that has ended is read whole once the first rows are painted. */
const WHOLE_CHARACTERS = 1 << 17;
/** A tab that was left meanwhile paints nothing. */
const LONGEST_PAINT_MS = 100;

/** The viewer would decode such a text anew, or say that it may be altered. */
const mayBeGarbled = (text: string): boolean =>
  document.characterSet === 'UTF-8' ? text.includes('\uFFFD') : /[^\t\n -~]/.test(text);

/** What the page itself knows of its response. The service worker has no record of what a site's own one answered. */
function ownFigures(): Figures | undefined {
  const [timing] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const isRecorded = location.protocol.startsWith('http') && timing?.responseStatus && !timing.workerStart;
  return isRecorded ? { status: timing.responseStatus } : undefined;
}

/**
 * What the viewer will show when it is ready, drawn in the page from the page's own text. It is hidden from screen
 * readers and has no roles, so that there is only ever one tree.
 */
export class PageScreen implements FirstScreen {
  readonly painted: Promise<void>;
  private readonly inputs: EarlyInput[] = [];
  private pass = (input: EarlyInput): void => void this.inputs.push(input);
  private readonly element = document.createElement('div');
  private readonly removal = new AbortController();
  private readonly stopWatching: () => void;
  private picture: TreePicture | undefined;
  /** Missing until it is known how the user left this page. */
  private kept: Kept | undefined;
  private figures = ownFigures();
  private bytes: number | undefined;
  /** What is left to do waits for this, so that it delays no row. */
  private isPainted = false;
  private isWhole = false;
  /** Stands for the text and place that were last drawn. */
  private drawnFrom = '';

  constructor(
    private readonly source: FirstScreenSource,
    private readonly settings: Settings,
  ) {
    const { element } = this;
    this.kept = source.mayBeKept ? undefined : {};
    element.className = 'first-screen document-view column';
    element.ariaHidden = 'true';
    applySettings(element, settings);
    screenRoot.append(element);
    document.documentElement.append(screenRoot.host);
    passInputOn((input) => this.pass(input), this.removal.signal);
    this.stopWatching = source.watchPage((stop) => this.draw() && stop());
    this.painted = new Promise<void>((resolve) => {
      setTimeout(resolve, this.picture ? LONGEST_PAINT_MS : 0);
      requestAnimationFrame(() => setTimeout(resolve));
    }).then(() => void (this.isPainted = true));
  }

  learn(kept: Kept, navigation?: Navigation): void {
    this.kept = kept;
    this.figures = navigation && { status: navigation.status, totalMs: navigation.totalMs };
    this.draw();
    this.drawActions();
  }

  finish(pass: (input: EarlyInput) => void): Drawn {
    this.inputs.forEach((this.pass = pass));
    this.stopWatching();
    this.draw();
    return { hasRows: Boolean(this.picture), isWhole: this.isWhole };
  }

  remove(lingerMs = 0): void {
    this.stopWatching();
    setTimeout(() => this.removal.abort(), lingerMs);
    screenRoot.host.remove();
  }

  /** True if more text would change nothing on screen. */
  private draw(): boolean {
    const { kept, settings } = this;
    const longest = this.isPainted ? WHOLE_CHARACTERS : FIRST_CHARACTERS;
    const head = this.source.textHead(longest + 1);
    const isWhole = (this.isWhole = document.readyState !== 'loading' && head.length <= longest);
    const text = isWhole ? head : head.slice(0, FIRST_CHARACTERS);
    // The viewer goes to a linked node, and finds a place only in the whole text.
    if (!kept || kept.hasControls || location.hash.startsWith('#/') || (kept.place && !isWhole)) return true;
    const from = `${text.length} ${isWhole} ${Boolean(kept.place)} ${this.isPainted}`;
    if (this.drawnFrom === from) return false;
    this.drawnFrom = from;
    const model = mayBeGarbled(text) ? undefined : openingTree(text, isWhole, settings);
    if (!model) return text.length >= FIRST_CHARACTERS;

    const viewpoint = kept.place ? runToEnd(restorePlace(model, kept.place)) : { top: 0, selected: 0 };
    const picture = (this.picture ??= this.drawBars());
    const isFull = picture.draw(model, viewpoint, this.isPainted);
    this.bytes = isWhole ? model.index.buffer.length : undefined;
    this.drawActions();
    this.fill('.breadcrumb', crumbs(pathOf(model.index, viewpoint.selected), settings.pathSyntax));
    if (this.isPainted || kept.place) picture.settle();
    return isFull || isWhole;
  }

  private drawBars(): TreePicture {
    appendTo(this.element, toolbar());
    const picture = new TreePicture(this.element, this.settings);
    appendTo(this.element, footer());
    const { scroller } = picture;
    scroller.addEventListener('scroll', () => {
      const { scrollTop: top, scrollLeft: left } = scroller;
      if (top !== picture.scrollTop || left > 0) this.pass({ type: 'scroll', top, left });
    });
    return picture;
  }

  private drawActions(): void {
    this.fill('.document-actions', actions(this.figures && { ...this.figures, bytes: this.bytes }));
  }

  private fill(selector: string, content: Parameters<typeof redraw>[1]): void {
    const part = this.element.querySelector(selector);
    if (part) redraw(part, content);
  }
}
