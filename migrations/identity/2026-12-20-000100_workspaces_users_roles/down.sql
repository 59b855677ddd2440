DROP TABLE role_assignments, roles, members, passwords, users, subtenants, workspaces;
