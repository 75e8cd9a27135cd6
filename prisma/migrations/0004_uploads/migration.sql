ALTER TABLE "Network" ADD COLUMN "upload" TEXT;
