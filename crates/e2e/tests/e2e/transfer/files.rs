//! Files as people save them.

use lanyard_testkit::{Deployment, column};
use serde_json::json;

use super::{contents, import};

const CLEAN: &str = "email,display_name,email_verified,created_at\nzoe@example.com,Zoë Müller,true,2024-03-15\nbob@example.com,Bob,false,2023-12-31\n";

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[tokio::test]
async fn each_way_of_saving_gives_the_same_users() {
    let (deployment, _acme) = Deployment::with_acme().await;
    import(&deployment, "acme", CLEAN, &[]).await.created(2);
    let clean = contents(&deployment, "acme", &["id"]).await;
    assert_eq!(
        [&clean[0]["display_name"], &clean[0]["create_time"]],
        ["Zoë Müller", "2024-03-15T00:00:00Z"]
    );

    let zoe = json!({ "email": "zoe@example.com", "displayName": "Zoë Müller", "email_verified": true, "created_at": 1_710_460_800 });
    let bob = json!({ "email": "bob@example.com", "name": "Bob", "handle": null, "created_at": "2023-12-31T00:00:00Z" });
    let texts = [
        format!("\u{feff}{CLEAN}").replace('\n', "\r\n"),
        CLEAN.replace('\n', "\r"),
        CLEAN.replace(',', ";"),
        format!("sep=;\n{}", CLEAN.replace(',', ";")),
        CLEAN.replace(',', " , "),
        CLEAN.replace("email,display_name,email_verified", " E-Mail ,Display Name,EMAIL VERIFIED"),
        format!("Users, by email,,\n\n{}", CLEAN.replace('\n', ",\n,,,\n\n")),
        CLEAN
            .replace("2024-03-15", "15.03.2024")
            .replace("2023-12-31", "\"Dec 31, 2023\"")
            .replace("true", "Yes")
            .replace("false", "0"),
        format!("\u{feff}{:#}", json!([zoe, bob])),
        format!("{zoe}\r\n\r\n{bob}"),
    ];
    let encoded: [(_, &[&str]); 3] = [
        (utf16(&format!("\u{feff}{}", CLEAN.replace(',', "\t")), u16::to_le_bytes), &[]),
        (utf16(CLEAN, u16::to_be_bytes), &["--encoding", "utf-16be"]),
        (
            CLEAN.chars().map(|letter| u8::try_from(letter).unwrap()).collect(),
            &["--encoding", "latin1"],
        ),
    ];
    let texts = texts.into_iter().map(|text| (text.into_bytes(), &[][..]));
    for (number, (file, more)) in texts.chain(encoded).enumerate() {
        let slug = format!("copy-{number}");
        deployment.tenant(&slug).await;
        import(&deployment, &slug, file, more).await.created(2);
        assert_eq!(contents(&deployment, &slug, &["id"]).await, clean, "{number}");
    }
}

#[tokio::test]
async fn a_file_that_cannot_be_read_safely_names_the_cause_and_adds_nobody() {
    let (deployment, acme) = Deployment::with_acme().await;
    for (file, cause) in [
        (&b""[..], "empty"),
        (b"PK\x03\x04", "save it as CSV"),
        (b"name,phone\nAnn,1\n", "named `email`"),
        (br#"[{"email": "a@example.com"}, {"email": "b@"#, "ends before its JSON does"),
        (b"email,name\na@example.com,Zo\xc3\xab\nb@example.com,Zo\xeb\n", "line 3 is not UTF-8"),
        (b"e\0m\0a\0i\0l\0\n\0", "line 1 is not UTF-8"),
        (b"{\"email\": \"a@example.com\"}\r\xff", "line 2 is not UTF-8"),
        (
            b"email,name\na@example.com,\"Ann\nb@example.com,Bob\nc@example.com,Cy\n",
            "The rest of the file, lines 3 to 4, was not read",
        ),
        (
            b"email,name\na@example.com,\"Ann\nb@example.com,Bob\nc@example.com,Cy\"\n",
            "Lines 3 to 4 were not read",
        ),
        (b"email,name\na@example.com,Lee, Ann\n", "row 2: has 3 cells"),
        (
            b"email,name\na@example.com,\"Ann\nb@example.com,Bob\n",
            "row 2: has a quote that is not closed",
        ),
        (
            b"email,name\na@example.com,\"Ann\nb@example.com,\"Bob\"\n",
            "row 2: has a quote that is not closed",
        ),
        (b"email,given_name,family_name\na@example.com,\"Ann,\"Lee\"\n", "row 2: has a quote"),
        (b"email,name\na@example.com,\"Bud\" Smith\n", "row 2: has a quote"),
        (b"email,name\na@example.com,\"Lee, A", "row 2: has a quote"),
        (b"email,\"name\na@example.com,Ann\n", "its header has a quote that is not closed"),
        (b"email,name,disabled\na@example.com,An", "cut short"),
        (b"email,created\na@example.com,03/04/2024\n", "the day or the month first"),
        (b"email,Email\na@example.com,b@example.com\n", "given twice"),
        (b"email,disabled\na@example.com,maybe\n", "must be true or false"),
    ] {
        assert!(!import(&deployment, "acme", file, &[]).await.says(cause).succeeded);
    }
    assert!(acme.list("ListUsers", json!({})).await.is_empty());
}

#[tokio::test]
async fn an_encoding_is_never_guessed() {
    let (deployment, acme) = Deployment::with_acme().await;
    for (encoding, name) in
        [("windows-1251", &b"\xc8\xe2\xe0\xed"[..]), ("gbk", b"\xc0\xee\xc3\xf7")]
    {
        let file = [format!("email,name\n{encoding}@example.com,").as_bytes(), name].concat();
        import(&deployment, "acme", &file, &[])
            .await
            .says("line 2 is not UTF-8")
            .says("--encoding");
        import(&deployment, "acme", &file, &["--encoding", encoding]).await.created(1);
    }
    assert_eq!(column(&acme.list("ListUsers", json!({})).await, "display_name"), ["Иван", "李明"]);
}
