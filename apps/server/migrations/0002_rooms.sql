CREATE TABLE "room_parts" (
	"code" text NOT NULL,
	"name" text NOT NULL,
	"chunk" integer NOT NULL,
	"bytes" "bytea" NOT NULL,
	CONSTRAINT "room_parts_code_name_chunk_pk" PRIMARY KEY("code","name","chunk")
);
--> statement-breakpoint
CREATE TABLE "rooms" (
	"code" text PRIMARY KEY NOT NULL,
	"secret" text NOT NULL,
	"owner_id" text,
	"host_key" text,
	"server_id" integer NOT NULL,
	"epoch" integer NOT NULL,
	"format" integer NOT NULL,
	"listing" json NOT NULL,
	"farewell" json,
	"opened_at" timestamp with time zone NOT NULL,
	"saved_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
ALTER TABLE "room_parts" ADD CONSTRAINT "room_parts_code_rooms_code_fk" FOREIGN KEY ("code") REFERENCES "public"."rooms"("code") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "rooms" ADD CONSTRAINT "rooms_owner_id_users_id_fk" FOREIGN KEY ("owner_id") REFERENCES "public"."users"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "rooms_owner_id_index" ON "rooms" USING btree ("owner_id");--> statement-breakpoint
CREATE INDEX "rooms_host_key_index" ON "rooms" USING btree ("host_key");