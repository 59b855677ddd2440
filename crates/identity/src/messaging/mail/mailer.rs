//! Hands mail to the deployment's SMTP server, or writes it to a directory.

use std::{
    fs,
    io::Write,
    os::unix::fs::{DirBuilderExt, OpenOptionsExt},
    path::{Path, PathBuf},
    time::Duration,
};

use lanyard_types::{Email, Error, MailId, Reason, Result, Timestamp};
use lettre::{
    Address, AsyncSmtpTransport, AsyncTransport, Message, Tokio1Executor,
    address::Envelope,
    message::{
        Attachment, Mailbox, MultiPart, SinglePart,
        header::{ContentType, HeaderName, HeaderValue},
    },
    transport::smtp,
};

/// The time limit for a whole delivery. It is shorter than a job's lease.
const TIMEOUT: Duration = Duration::from_secs(30);

#[derive(Clone)]
pub struct Mailer {
    pub(crate) from: Email,
    pub(crate) route: Route,
}

#[derive(Clone)]
pub(crate) enum Route {
    Smtp(AsyncSmtpTransport<Tokio1Executor>),
    Directory { path: PathBuf, log_secrets: bool },
}

pub struct Mail {
    /// The same for every attempt, so that a mailbox can drop a repeat.
    pub id: MailId,
    pub time: Timestamp,
    pub sender_name: String,
    pub to: Email,
    pub subject: String,
    pub text: String,
    pub html: String,
    /// The media type and bytes of the image that the HTML calls `cid:logo`.
    pub logo: Option<(String, Vec<u8>)>,
    /// The link or code, which `lanyard dev` logs.
    pub secret: Option<String>,
}

impl Mailer {
    /// Sends a mail. `NotFound` if the server says that there is no such mailbox.
    pub async fn send(&self, mail: Mail) -> Result<()> {
        let (id, secret) = (mail.id, mail.secret.clone());
        let message = self.compose(mail)?;
        match &self.route {
            Route::Smtp(server) => tokio::time::timeout(TIMEOUT, server.send(message))
                .await
                .map_err(|_| Error::unavailable("the mail server did not answer in time"))?
                .map(drop)
                .map_err(|error| without_addresses(&error)),
            Route::Directory { path, log_secrets } => {
                let file = path.join(format!("{id}.eml"));
                write(&file, &message.formatted()).map_err(Error::unavailable)?;
                if *log_secrets {
                    tracing::info!(file = %file.display(), secret, "wrote a mail");
                }
                Ok(())
            }
        }
    }

    /// Connects and signs in, and sends nothing. Returns where mail goes.
    pub async fn probe(&self) -> Result<String> {
        match &self.route {
            Route::Directory { path, .. } => {
                Ok(format!("is written to {}, and not sent", path.display()))
            }
            Route::Smtp(server) => {
                match tokio::time::timeout(TIMEOUT, server.test_connection()).await {
                    Ok(Ok(true)) => Ok("the server answers".to_owned()),
                    Ok(Err(error)) => Err(without_addresses(&error)),
                    _ => Err(Error::unavailable("the mail server did not answer")),
                }
            }
        }
    }

    fn compose(&self, mail: Mail) -> Result<Message> {
        let (from, to) = (address(&self.from), address(&mail.to));
        let (text, html) = (
            MultiPart::alternative().singlepart(SinglePart::plain(mail.text)),
            SinglePart::html(mail.html),
        );
        let body = match mail.logo {
            Some((media_type, bytes)) => {
                let media_type = ContentType::parse(&media_type).map_err(Error::internal)?;
                let logo = Attachment::new_inline("logo".into()).body(bytes, media_type);
                text.multipart(MultiPart::related().singlepart(html).singlepart(logo))
            }
            None => text.singlepart(html),
        };
        Message::builder()
            .envelope(Envelope::new(Some(from.clone()), vec![to.clone()]).map_err(Error::internal)?)
            .message_id(Some(format!("<{}@{}>", mail.id, self.from.domain().as_str())))
            .date(mail.time.into())
            .from(Mailbox::new(Some(mail.sender_name), from))
            .to(Mailbox::new(None, to))
            .subject(mail.subject)
            // RFC 3834: no out-of-office replies.
            .raw_header(HeaderValue::new(
                HeaderName::new_from_ascii_str("Auto-Submitted"),
                "auto-generated".into(),
            ))
            .multipart(body)
            .map_err(Error::internal)
    }
}

/// The address as it was typed, but with its domain in ASCII, which every server takes. `Email` has validated it.
fn address(email: &Email) -> Address {
    let (local, typed) = email.as_typed().rsplit_once('@').unwrap_or_default();
    Address::new_dangerous(local, if typed.is_ascii() { typed } else { email.domain().as_str() })
}

/// Converts an SMTP error. A server's message tends to quote the recipient, so only its status code is kept.
fn without_addresses(error: &smtp::Error) -> Error {
    match error.status().map(u16::from) {
        // RFC 3463. Other refusals can be a fault of the relay, which its operator may yet mend.
        Some(code @ 500..) if error.to_string().contains("5.1.1 ") => {
            Error::new(Reason::NotFound, format!("the mail server refused the mailbox with {code}"))
        }
        Some(code) => Error::unavailable(format!("the mail server answered {code}")),
        None if error.is_client() && error.to_string().contains("SMTPUTF8") => {
            Error::new(Reason::NotFound, "the mail server takes only addresses in ASCII")
        }
        None if error.is_response() => Error::unavailable("the mail server's answer is not SMTP"),
        None => Error::unavailable(error),
    }
}

/// Writes a file by renaming, so that whoever watches the directory sees only whole files.
fn write(file: &Path, bytes: &[u8]) -> std::io::Result<()> {
    fs::DirBuilder::new().recursive(true).mode(0o700).create(file.with_file_name(""))?;
    let part = file.with_extension("part");
    fs::OpenOptions::new()
        .write(true)
        .create(true)
        .truncate(true)
        .mode(0o600)
        .open(&part)?
        .write_all(bytes)?;
    fs::rename(part, file)
}
