CREATE TABLE "credentials" (
	"id" text PRIMARY KEY NOT NULL,
	"user_id" text NOT NULL,
	"kind" text NOT NULL,
	"secret_hash" text NOT NULL,
	"name" text DEFAULT '' NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"last_used_at" timestamp with time zone,
	"expires_at" timestamp with time zone,
	CONSTRAINT "credentials_secret_hash_unique" UNIQUE("secret_hash")
);
--> statement-breakpoint
CREATE TABLE "users" (
	"id" text PRIMARY KEY NOT NULL,
	"email" text NOT NULL,
	"name" text NOT NULL,
	"bio" text DEFAULT '' NOT NULL,
	"password_hash" text NOT NULL,
	"admin" boolean DEFAULT false NOT NULL,
	"suspended" boolean DEFAULT false NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "users_email_unique" UNIQUE("email")
);
--> statement-breakpoint
CREATE TABLE "attachments" (
	"id" text PRIMARY KEY NOT NULL,
	"model_id" text NOT NULL,
	"author_id" text,
	"name" text NOT NULL,
	"description" text NOT NULL,
	"hash" text NOT NULL,
	"size" integer NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "comments" (
	"id" text PRIMARY KEY NOT NULL,
	"model_id" text NOT NULL,
	"parent_id" text,
	"author_id" text,
	"text" text NOT NULL,
	"state" text DEFAULT 'shown' NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"edited_at" timestamp with time zone
);
--> statement-breakpoint
CREATE TABLE "models" (
	"id" text PRIMARY KEY NOT NULL,
	"title" text NOT NULL,
	"description" text DEFAULT '' NOT NULL,
	"license" text DEFAULT '' NOT NULL,
	"credits" text DEFAULT '' NOT NULL,
	"owner_id" text,
	"library_path" text,
	"folder" text,
	"visibility" text NOT NULL,
	"changeability" text NOT NULL,
	"group_id" text,
	"hidden" boolean DEFAULT false NOT NULL,
	"parent_id" text,
	"parent_version" integer,
	"version" integer NOT NULL,
	"hubnet" boolean NOT NULL,
	"info_summary" text NOT NULL,
	"recommendations" integer DEFAULT 0 NOT NULL,
	"preview_hash" text,
	"preview_uploaded" boolean DEFAULT false NOT NULL,
	"preview_pending" boolean DEFAULT false NOT NULL,
	"preview_problem" text,
	"label_words" "tsvector" DEFAULT '' NOT NULL,
	"content_words" "tsvector" DEFAULT '' NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "models_library_path_unique" UNIQUE("library_path")
);
--> statement-breakpoint
CREATE TABLE "recommendations" (
	"model_id" text NOT NULL,
	"user_id" text NOT NULL,
	CONSTRAINT "recommendations_model_id_user_id_pk" PRIMARY KEY("model_id","user_id")
);
--> statement-breakpoint
CREATE TABLE "tags" (
	"model_id" text NOT NULL,
	"tag" text NOT NULL,
	"author_id" text,
	CONSTRAINT "tags_model_id_tag_pk" PRIMARY KEY("model_id","tag")
);
--> statement-breakpoint
CREATE TABLE "version_files" (
	"model_id" text NOT NULL,
	"number" integer NOT NULL,
	"path" text NOT NULL,
	"hash" text NOT NULL,
	"size" integer NOT NULL,
	CONSTRAINT "version_files_model_id_number_path_pk" PRIMARY KEY("model_id","number","path")
);
--> statement-breakpoint
CREATE TABLE "versions" (
	"model_id" text NOT NULL,
	"number" integer NOT NULL,
	"message" text NOT NULL,
	"author_id" text,
	"file_name" text NOT NULL,
	"size" integer NOT NULL,
	"model_hash" text NOT NULL,
	"upload_name" text NOT NULL,
	"upload_hash" text NOT NULL,
	"status" text DEFAULT 'unchecked' NOT NULL,
	"problem" jsonb,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "versions_model_id_number_pk" PRIMARY KEY("model_id","number")
);
--> statement-breakpoint
CREATE TABLE "blobs" (
	"hash" text PRIMARY KEY NOT NULL,
	"bytes" "bytea" NOT NULL
);
--> statement-breakpoint
CREATE TABLE "groups" (
	"id" text PRIMARY KEY NOT NULL,
	"name" text NOT NULL,
	"description" text DEFAULT '' NOT NULL,
	"join_token" text,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "memberships" (
	"group_id" text NOT NULL,
	"user_id" text NOT NULL,
	"role" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "memberships_group_id_user_id_pk" PRIMARY KEY("group_id","user_id")
);
--> statement-breakpoint
ALTER TABLE "credentials" ADD CONSTRAINT "credentials_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "attachments" ADD CONSTRAINT "attachments_model_id_models_id_fk" FOREIGN KEY ("model_id") REFERENCES "public"."models"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "attachments" ADD CONSTRAINT "attachments_author_id_users_id_fk" FOREIGN KEY ("author_id") REFERENCES "public"."users"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "attachments" ADD CONSTRAINT "attachments_hash_blobs_hash_fk" FOREIGN KEY ("hash") REFERENCES "public"."blobs"("hash") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "comments" ADD CONSTRAINT "comments_model_id_models_id_fk" FOREIGN KEY ("model_id") REFERENCES "public"."models"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "comments" ADD CONSTRAINT "comments_author_id_users_id_fk" FOREIGN KEY ("author_id") REFERENCES "public"."users"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "models" ADD CONSTRAINT "models_owner_id_users_id_fk" FOREIGN KEY ("owner_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "models" ADD CONSTRAINT "models_group_id_groups_id_fk" FOREIGN KEY ("group_id") REFERENCES "public"."groups"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "models" ADD CONSTRAINT "models_parent_id_models_id_fk" FOREIGN KEY ("parent_id") REFERENCES "public"."models"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "models" ADD CONSTRAINT "models_preview_hash_blobs_hash_fk" FOREIGN KEY ("preview_hash") REFERENCES "public"."blobs"("hash") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "recommendations" ADD CONSTRAINT "recommendations_model_id_models_id_fk" FOREIGN KEY ("model_id") REFERENCES "public"."models"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "recommendations" ADD CONSTRAINT "recommendations_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "tags" ADD CONSTRAINT "tags_model_id_models_id_fk" FOREIGN KEY ("model_id") REFERENCES "public"."models"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "tags" ADD CONSTRAINT "tags_author_id_users_id_fk" FOREIGN KEY ("author_id") REFERENCES "public"."users"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "version_files" ADD CONSTRAINT "version_files_hash_blobs_hash_fk" FOREIGN KEY ("hash") REFERENCES "public"."blobs"("hash") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "version_files" ADD CONSTRAINT "version_files_version_fk" FOREIGN KEY ("model_id","number") REFERENCES "public"."versions"("model_id","number") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "versions" ADD CONSTRAINT "versions_model_id_models_id_fk" FOREIGN KEY ("model_id") REFERENCES "public"."models"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "versions" ADD CONSTRAINT "versions_author_id_users_id_fk" FOREIGN KEY ("author_id") REFERENCES "public"."users"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "versions" ADD CONSTRAINT "versions_model_hash_blobs_hash_fk" FOREIGN KEY ("model_hash") REFERENCES "public"."blobs"("hash") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "versions" ADD CONSTRAINT "versions_upload_hash_blobs_hash_fk" FOREIGN KEY ("upload_hash") REFERENCES "public"."blobs"("hash") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "memberships" ADD CONSTRAINT "memberships_group_id_groups_id_fk" FOREIGN KEY ("group_id") REFERENCES "public"."groups"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "memberships" ADD CONSTRAINT "memberships_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "credentials_user" ON "credentials" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "attachments_model" ON "attachments" USING btree ("model_id");--> statement-breakpoint
CREATE INDEX "attachments_blob" ON "attachments" USING btree ("hash");--> statement-breakpoint
CREATE INDEX "comments_model" ON "comments" USING btree ("model_id","created_at");--> statement-breakpoint
CREATE INDEX "comments_author" ON "comments" USING btree ("author_id");--> statement-breakpoint
CREATE INDEX "models_owner" ON "models" USING btree ("owner_id");--> statement-breakpoint
CREATE INDEX "models_group" ON "models" USING btree ("group_id");--> statement-breakpoint
CREATE INDEX "models_parent" ON "models" USING btree ("parent_id");--> statement-breakpoint
CREATE INDEX "models_folder" ON "models" USING btree ("folder");--> statement-breakpoint
CREATE INDEX "models_preview" ON "models" USING btree ("preview_hash");--> statement-breakpoint
CREATE INDEX "models_by_update" ON "models" USING btree ("updated_at","id");--> statement-breakpoint
CREATE INDEX "models_by_title" ON "models" USING btree (lower("title"),"id");--> statement-breakpoint
CREATE INDEX "models_by_recommendations" ON "models" USING btree ("recommendations","updated_at","id");--> statement-breakpoint
CREATE INDEX "models_label_words" ON "models" USING gin ("label_words") WITH (gin_pending_list_limit=64);--> statement-breakpoint
CREATE INDEX "models_all_words" ON "models" USING gin (("label_words" || "content_words")) WITH (gin_pending_list_limit=256);--> statement-breakpoint
CREATE INDEX "recommendations_user" ON "recommendations" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "tags_tag" ON "tags" USING btree ("tag","model_id");--> statement-breakpoint
CREATE INDEX "version_files_blob" ON "version_files" USING btree ("hash");--> statement-breakpoint
CREATE INDEX "versions_author" ON "versions" USING btree ("author_id");--> statement-breakpoint
CREATE INDEX "versions_model_blob" ON "versions" USING btree ("model_hash");--> statement-breakpoint
CREATE INDEX "versions_upload_blob" ON "versions" USING btree ("upload_hash");--> statement-breakpoint
CREATE INDEX "memberships_user" ON "memberships" USING btree ("user_id");