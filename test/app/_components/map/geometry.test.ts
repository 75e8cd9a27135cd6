import { fromLonLat } from "ol/proj";
import { expect, test } from "vitest";
import { linkCourses } from "@/app/_components/map/courses";
import { Plan } from "@/app/_components/map/plan";
import { settleSites } from "@/app/_components/map/settle";
import { projectSites, type Places } from "@/lib/report/drawing/project";
import { networkOf } from "../../network";

test("sites lie where the tiles of Web Mercator have them", () => {
  const places = projectSites(networkOf("from,to,cost\nA,B,1", "id,lat,lon\nA,52.5,13.4\nB,-34,18"));
  expect(places.get("A")).toEqual(fromLonLat([13.4, 52.5]).map((metres) => expect.closeTo(metres)));
});

test("sites without coordinates go amid their neighbours, or underneath, and move no other", () => {
  const network = networkOf("from,to,cost\nA,B,1\nB,C,1\nX,Y,1", "id,x,y\nA,0,0\nB,,\nC,100,0\nX,,\nY,,");
  const places = settleSites(network, projectSites(network));
  expect([places.get("A")![0], places.get("C")![0]]).toEqual([0, 100]);
  expect(Math.abs(places.get("B")![0] - 50)).toBeLessThan(2);
  expect([places.get("X"), places.get("Y")]).toEqual([
    [25, -6],
    [75, -6],
  ]);
});

test("a click tells parallel links apart", () => {
  const network = networkOf("id,from,to,cost\nstraight,A,B,1\nbowed,A,B,2");
  const places: Places = new Map().set("A", [0, 0]).set("B", [100, 0]);
  const plan = new Plan(network, places, false);
  expect([1, -7, 20].map((y) => plan.linkNear([50, y], 7)?.id)).toEqual(["straight", "bowed", undefined]);
});

test("many parallel links stay apart, and near their sites", () => {
  const { links } = networkOf(`from,to,cost\n${"A,B,1\n".repeat(101)}`);
  const places: Places = new Map().set("A", [0, 0]).set("B", [100, 0]);
  const heights = linkCourses(links, places).map(([line]) => line[6]?.[1] ?? 0);
  expect(new Set(heights).size).toBe(101);
  expect(Math.max(...heights.map(Math.abs))).toBeCloseTo(32);
});

test("a link takes the short way round the world", () => {
  const { links } = networkOf("id,from,to,cost\nocean,A,B,1");
  const places: Places = new Map().set("A", [10, 0]).set("B", [90, 8]);
  expect(linkCourses(links, places, 100)[0]).toEqual([
    [
      [10, 0],
      [0, 4],
    ],
    [
      [90, 8],
      [100, 4],
    ],
  ]);
});

test("a route is drawn in its shape, and fits the map where it strays beyond its sites", () => {
  const network = networkOf("id,from,to,cost\nbent,A,B,1", "id,x,y\nA,0,0\nB,10,0");
  network.links[0]!.route = [
    [0, 0],
    [5, 20],
    [10, 0],
  ];
  const plan = new Plan(network, projectSites(network), false);
  expect([plan.linesOf(["bent"]).join(" "), plan.extent]).toEqual(["0,0,5,20,10,0", [0, 0, 10, 20]]);
});
