import { extractTree } from "@/lib/engine/trees/extract";
import { SolverFault } from "@/lib/model/errors";
import type { Instance } from "@/lib/model/instance";
import type { Subproblem } from "@/lib/questions/trees/subproblem";
import type { Due } from "../trees/rules";
import { spineSubproblem, type Demand, type Shape, type Spine } from "./spine";

/** The limits on a tree's paths at one bound. They are finite; the sum of all delays stands for none. */
export interface PairLimits {
  sources: number[];
  targets: number[];
  amongSources: number;
  sourceToTarget: number;
  /** If given, the targets include the sources. */
  amongTargets?: number;
  /** Targets with a lower limit of their own from every source. */
  dues?: Due[];
  /** No tree's longest path between two sources is shorter. */
  spread: number;
}

interface Span {
  min: number;
  max: number;
}

/** A site of the spine. */
interface Post {
  site: number;
  /** Along the spine. */
  position: number;
  /** Which anchor it is, or lies beyond. */
  side: number;
  /** The delay down to the farthest target that hangs from it. Its `min` is -Infinity while there may be none. */
  height: Span;
}

/** What is settled about the trees of a subproblem. The first posts are the anchors: the centre's site, or its link's ends. */
interface State extends Omit<Spine, "sites"> {
  posts: Post[];
  /** Per anchor, the delay to the farthest source on its side. */
  reach: Span[];
  /** By how much the first anchor's reach exceeds the second's. */
  lean: Span;
}

const half = (delay: number): number => Math.floor(delay / 2);

/**
 * Sorts trees by their centre: the middle of the longest path between two sources. Any site's farthest source
 * lies beyond the centre, so once it is known how far the sources reach on each side, every limit that
 * involves a source is a deadline from the centre. A refused tree says where to split those reaches.
 *
 * Paths between targets need a second centre. The spine grows towards it, link by link.
 */
export class Centres {
  private readonly rooms = new Map<number, number>();

  constructor(
    private readonly instance: Instance,
    private readonly limits: PairLimits,
  ) {}

  /** One subproblem per site, for the centres that lie on it or on the nearer half of one of its links. */
  bySite(): Subproblem[] {
    const { sources, amongSources, sourceToTarget, spread } = this.limits;
    return Array.from({ length: this.instance.siteCount }, (_, site) => {
      const links = this.linksFrom(site, []);
      const stray = links.reduce((most, link) => Math.max(most, this.instance.delay[link]!), 0);
      const demands = [
        { sites: sources, within: [Math.min(half(amongSources + stray), this.roomAt(site) + stray)] },
        ...this.demandsOfTargets([sourceToTarget + half(stray - spread)]),
      ];
      const spine = { sites: [site], links: [], confined: new Map<number, number>() };
      return spineSubproblem(this.instance, spine, demands, () =>
        [this.onSite(site), ...links.map((link) => this.onLink(site, link))].flatMap((state) =>
          this.subproblemOf(state),
        ),
      );
    });
  }

  private demandsOfTargets(within: number[]): Demand[] {
    const { targets, sourceToTarget, dues = [] } = this.limits;
    const urgent = dues
      .filter(({ delay }) => delay < sourceToTarget)
      .map(({ site, delay }) => ({
        sites: [site],
        within: within.map((most) => most - sourceToTarget + delay),
      }));
    return [{ sites: targets, within }, ...urgent];
  }

  private onSite(site: number): State {
    const { amongSources, spread } = this.limits;
    const reach = [{ min: half(spread + 1), max: Math.min(half(amongSources), this.roomAt(site)) }];
    return {
      posts: [this.anchor(site, 0, 0)],
      links: [],
      confined: new Map(),
      reach,
      lean: { min: 0, max: 0 },
    };
  }

  /** A centre in the link's very middle belongs to its `from` end. */
  private onLink(site: number, link: number): State {
    const { amongSources, spread } = this.limits;
    const { from, to } = this.instance;
    const delay = this.instance.delay[link]!;
    const lean = { min: from[link] === site ? 0 : 1, max: delay - 1 };
    const other = from[link]! + to[link]! - site;
    const reach = [
      {
        min: Math.max(0, half(spread - delay + 1)),
        max: Math.min(half(amongSources - delay + lean.max), this.roomAt(site)),
      },
      { min: 0, max: Math.min(half(amongSources - delay - lean.min), this.roomAt(other)) },
    ];
    const posts = [this.anchor(site, 0, 0), this.anchor(other, delay, 1)];
    return { posts, links: [link], confined: new Map(), reach, lean };
  }

  /** How far the sources may reach from an anchor, given how far its farthest target is at least. */
  private roomAt(site: number): number {
    const { instance, limits } = this;
    if (limits.targets.length === 0) return Infinity;
    if (!this.rooms.has(site)) {
      const fastest = extractTree(
        { ...instance, root: site, terminals: limits.targets },
        instance.from.keys(),
      );
      this.rooms.set(site, fastest ? limits.sourceToTarget - fastest.delay : -1);
    }
    return this.rooms.get(site)!;
  }

  private anchor(site: number, position: number, side: number): Post {
    return { site, position, side, height: { min: -Infinity, max: this.limits.sourceToTarget } };
  }

  /** None if the state contradicts itself. */
  private subproblemOf(loose: State): Subproblem[] {
    const { sources, amongSources, sourceToTarget, amongTargets = Infinity } = this.limits;
    const state = { ...loose, reach: balanced(loose) };
    const { posts, reach, lean } = state;
    if ([lean, ...reach, ...posts.map((post) => post.height)].some(({ min, max }) => min > max)) return [];
    const forSources = posts.map((post) => {
      const across = reach[1 - post.side];
      const room = across ? amongSources - across.min - apart(posts[0]!, posts[1]!) : Infinity;
      return Math.min(reach[post.side]!.max, room) - apart(post, posts[post.side]!);
    });
    const forTargets = posts.map((post) =>
      Math.min(
        post.height.max,
        ...reach.map(({ min }, side) => sourceToTarget - min - apart(post, posts[side]!)),
        ...posts.map((other) =>
          other === post ? Infinity : amongTargets - other.height.min - apart(post, other),
        ),
      ),
    );
    const demands = [{ sites: sources, within: forSources }, ...this.demandsOfTargets(forTargets)];
    const spine = { ...state, sites: posts.map((post) => post.site) };
    return [
      spineSubproblem(this.instance, spine, demands, (shape) =>
        this.refine(state, shape).flatMap((each) => this.subproblemOf(each)),
      ),
    ];
  }

  /** States that each rule out a refused tree. */
  private refine(state: State, { heights: [ofSources, ofTargets], doubled }: Shape): State[] {
    const { amongSources, sourceToTarget, amongTargets = Infinity } = this.limits;
    const { posts, reach } = state;
    const reached = reach.map((_, side) =>
      Math.max(
        ...posts.map((post, place) =>
          post.side === side ? ofSources![place]! + apart(post, posts[side]!) : -Infinity,
        ),
      ),
    );
    const targetsBeyond = (post: Post, but?: Post): number =>
      Math.max(
        ...posts.map((other, place) => (other === but ? -Infinity : ofTargets![place]! + apart(post, other))),
      );

    const sourcesClash =
      reach.length === 2 && reached[0]! + apart(posts[0]!, posts[1]!) + reached[1]! > amongSources;
    const side = sourcesClash
      ? 0
      : reached.findIndex((far, each) => far + targetsBeyond(posts[each]!) > sourceToTarget);
    if (side >= 0)
      return cutAt(reach[side]!, reached[side]!).map((span) => ({ ...state, reach: reach.with(side, span) }));

    const withHeight = (place: number, height: Span): State => ({
      ...state,
      posts: posts.with(place, { ...posts[place]!, height }),
    });
    const clashing = posts.findIndex(
      (post, place) => ofTargets![place]! + targetsBeyond(post, post) > amongTargets,
    );
    if (clashing >= 0)
      return cutAt(posts[clashing]!.height, ofTargets![clashing]!).map((span) => withHeight(clashing, span));

    const deep = ofTargets!.findIndex((height) => 2 * height > amongTargets);
    if (deep >= 0) {
      const [shallow, far] = cutAt(posts[deep]!.height, half(amongTargets) + 1);
      return [withHeight(deep, shallow), ...this.grown(state, deep, far)];
    }
    if (doubled === undefined) throw new SolverFault("A tree was refused though it keeps every limit.");
    return posts.map((_, place) => ({ ...state, confined: new Map(state.confined).set(doubled, place) }));
  }

  /** Targets that lie more than half their limit below a post all lie behind one link, which joins the spine. */
  private grown(state: State, place: number, height: Span): State[] {
    const { from, to, delay } = this.instance;
    const post = state.posts[place]!;
    const direction = post.side === 0 ? -1 : 1;
    const rest = { ...post, height: { min: -Infinity, max: height.max } };
    return this.linksFrom(post.site, state.posts).map((link) => {
      const next = {
        site: from[link]! + to[link]! - post.site,
        position: post.position + direction * delay[link]!,
        side: post.side,
        height: { min: Math.max(0, height.min - delay[link]!), max: height.max - delay[link]! },
      };
      return {
        ...state,
        posts: [...state.posts.with(place, rest), next],
        links: [...state.links, link],
        confined: new Map(),
      };
    });
  }

  private linksFrom(site: number, avoided: Post[]): number[] {
    const { from, to } = this.instance;
    return Array.from(from.keys()).filter((link) => {
      const other = from[link]! + to[link]! - site;
      return (
        (from[link] === site || to[link] === site) &&
        other !== site &&
        avoided.every((post) => post.site !== other)
      );
    });
  }
}

function apart(a: Post, b: Post): number {
  return Math.abs(a.position - b.position);
}

/** The part of a span below a value, and the rest. */
function cutAt({ min, max }: Span, value: number): [Span, Span] {
  return [
    { min, max: Math.min(max, value - 1) },
    { min: Math.max(min, value), max },
  ];
}

/** The centre lies inside the link, so each end's reach limits the other's. */
function balanced({ reach, lean }: State): Span[] {
  const [near, far] = reach;
  if (!near || !far) return reach;
  return [
    { min: Math.max(near.min, far.min + lean.min), max: Math.min(near.max, far.max + lean.max) },
    { min: Math.max(far.min, near.min - lean.max), max: Math.min(far.max, near.max - lean.min) },
  ];
}
