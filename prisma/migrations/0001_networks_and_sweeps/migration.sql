CREATE TYPE "SweepStatus" AS ENUM ('queued', 'running', 'complete', 'partial', 'infeasible', 'cancelled', 'failed');

CREATE TABLE "Network" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "format" TEXT NOT NULL,
    "siteCount" INTEGER NOT NULL,
    "linkCount" INTEGER NOT NULL,
    "content" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "parentId" TEXT,
    CONSTRAINT "Network_pkey" PRIMARY KEY ("id"),
    CONSTRAINT "Network_parentId_fkey" FOREIGN KEY ("parentId") REFERENCES "Network"("id") ON DELETE SET NULL ON UPDATE CASCADE
);

CREATE TABLE "Sweep" (
    "id" TEXT NOT NULL,
    "networkId" TEXT NOT NULL,
    "request" JSONB NOT NULL,
    "status" "SweepStatus" NOT NULL DEFAULT 'queued',
    "run" INTEGER NOT NULL DEFAULT 1,
    "seconds" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "resumedSecond" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "pointCount" INTEGER NOT NULL DEFAULT 0,
    "failure" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "name" TEXT,
    "decision" TEXT,
    "parentId" TEXT,
    CONSTRAINT "Sweep_pkey" PRIMARY KEY ("id"),
    CONSTRAINT "Sweep_parentId_fkey" FOREIGN KEY ("parentId") REFERENCES "Sweep"("id") ON DELETE SET NULL ON UPDATE CASCADE,
    CONSTRAINT "Sweep_networkId_fkey" FOREIGN KEY ("networkId") REFERENCES "Network"("id") ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE INDEX "Sweep_createdAt_idx" ON "Sweep"("createdAt");
CREATE INDEX "Sweep_networkId_createdAt_idx" ON "Sweep"("networkId", "createdAt");
CREATE INDEX "Sweep_status_idx" ON "Sweep"("status");

CREATE TABLE "SweepEvent" (
    "serial" BIGSERIAL NOT NULL,
    "sweepId" TEXT NOT NULL,
    "digest" TEXT NOT NULL,
    "body" TEXT NOT NULL,
    CONSTRAINT "SweepEvent_pkey" PRIMARY KEY ("serial"),
    CONSTRAINT "SweepEvent_sweepId_fkey" FOREIGN KEY ("sweepId") REFERENCES "Sweep"("id") ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE UNIQUE INDEX "SweepEvent_sweepId_digest_key" ON "SweepEvent"("sweepId", "digest");

CREATE TABLE "SweepShare" (
    "sweepId" TEXT NOT NULL,
    "part" INTEGER NOT NULL,
    "working" DOUBLE PRECISION[],
    "seenAt" TIMESTAMPTZ(3) NOT NULL,
    CONSTRAINT "SweepShare_pkey" PRIMARY KEY ("sweepId", "part"),
    CONSTRAINT "SweepShare_sweepId_fkey" FOREIGN KEY ("sweepId") REFERENCES "Sweep"("id") ON DELETE CASCADE ON UPDATE CASCADE
);
