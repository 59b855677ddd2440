//! Writes the audit log as JSON Lines or CSV.

use lanyard_crypto::audit::Record;
use lanyard_types::{Error, Result, spreadsheet::guard_digits_too};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Format {
    JsonLines,
    Csv,
}

const COLUMNS: &str = "sequence,id,time,workspace_id,actor_type,actor_id,actor_workspace_id,action,resource_id,resource_version,outcome,trace_id,ip_address,user_agent,changes\r\n";

impl Format {
    pub(super) fn header(self) -> &'static str {
        if self == Self::Csv { COLUMNS } else { "" }
    }

    pub(super) fn lines(self, records: impl Iterator<Item = Record>) -> Result<String> {
        if self == Self::JsonLines {
            return records
                .map(|record| Ok(serde_json::to_string(&record).map_err(Error::internal)? + "\n"))
                .collect();
        }
        let mut writer =
            csv::WriterBuilder::new().terminator(csv::Terminator::CRLF).from_writer(Vec::new());
        for it in records {
            let origin = it.origin.unwrap_or_default();
            let changes = serde_json::to_string(&it.changes).map_err(Error::internal)?;
            let before = [
                it.id,
                it.time,
                it.workspace_id,
                it.actor_type,
                it.actor_id,
                it.actor_workspace_id,
                it.action,
                it.resource_id,
            ];
            let after = [it.outcome, it.trace_id, origin.ip_address, origin.user_agent, changes];
            let cells = [it.sequence.to_string()]
                .into_iter()
                .chain(before.map(guard_digits_too))
                .chain([it.resource_version.to_string()])
                .chain(after.map(guard_digits_too));
            writer.write_record(cells).map_err(Error::internal)?;
        }
        String::from_utf8(writer.into_inner().map_err(Error::internal)?).map_err(Error::internal)
    }
}
